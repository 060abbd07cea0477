package dev.sextant.client;

import java.util.regex.Pattern;

/**
 * An HTTP header that is safe to send. Messages about an invalid one never repeat its value, which is often a secret.
 *
 * @param name a token, as RFC 9110 defines it
 * @param value printable ASCII and tabs; space around it is dropped
 */
public record Header(String name, String value) {
    private static final Pattern CREDENTIAL = Pattern.compile(
            "(?i)authoriz|authenticat(?!e)|auth(?![a-z])|cookie|token|secret|passw|credential|signature|session|jwt"
                    + "|(api|access|subscription|private|functions).?key|^(x-)?key$");
    private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");

    /**
     * Checks the name and the value.
     *
     * @throws ClientException if either holds a character that a header cannot
     */
    public Header {
        if (!TOKEN.matcher(name).matches()) {
            throw ClientException.invalidInput(
                    "A header's name is empty or holds a character that names cannot.",
                    "Use letters, digits and hyphens before the colon, as in \"X-Api-Key: value\".");
        }
        for (int character : value.codePoints().toArray()) {
            if (character == '\r' || character == '\n') {
                throw ClientException.invalidInput(
                        "The value of the header " + name + " holds a line break.", "Put the value on one line.");
            }
            if ((character < ' ' && character != '\t') || character > '~') {
                throw ClientException.invalidInput(
                        "The value of the header %s holds the character U+%04X.".formatted(name, character),
                        "Headers take printable ASCII only. Remove the character, or encode the value.");
            }
        }
        value = value.strip();
    }

    /**
     * Reads {@code Name: value}.
     *
     * @throws ClientException if the text is not one valid header
     */
    public static Header parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            throw ClientException.invalidInput("A header has no colon.", "Write it as \"Name: value\".");
        }
        return new Header(text.substring(0, colon).strip(), text.substring(colon + 1));
    }

    /** Whether the name is of the kind that carries a credential, as {@code Authorization} and {@code X-Api-Key} are. */
    public boolean isCredential() {
        return isCredential(name);
    }

    /** As {@link #isCredential()}, for the name of a header, a parameter or a key. */
    public static boolean isCredential(String name) {
        return CREDENTIAL.matcher(name).find();
    }

    /** The name only, so that a credential does not end up in a log. */
    @Override
    public String toString() {
        return name + ": ***";
    }
}
