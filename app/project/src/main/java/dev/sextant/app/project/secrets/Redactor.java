package dev.sextant.app.project.secrets;

import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.secrets.SecretMatcher;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts placeholders where known secrets stand in a text, however they are escaped. It looks only in quoted strings and
 * comments, so that JSON and GraphQL stay what they are even if a password is also the name of a field. Any thread may
 * use it.
 */
public final class Redactor {
    /** A shorter value would be found by chance, all over the text. */
    private static final int SHORTEST = 6;

    /** A block string, a string with the colon that may follow it, or a comment.  */
    private static final Pattern QUOTED = Pattern.compile(
            "\"{3}((?:[^\"\\\\]++|\\\\\"{3}|\\\\|\"(?!\"\"))*+)(?:\"{3})?|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"?(\\s*+:)?|#(.*)");

    /** A key with anything else in it is data, as in a map from tokens to sessions. */
    private static final Pattern WORD = Pattern.compile("[-_A-Za-z]{1,24}");

    private final Map<String, String> namesByValue = new ConcurrentHashMap<>();
    private @Nullable SecretMatcher matcher;

    public void add(String secret, String name) {
        addValueOf(Placeholder.Namespace.SECRET.prefix() + name, secret);
    }

    /** Learns the value of a placeholder that is named in full, such as {@code env.PW}. */
    public synchronized void addValueOf(String fullName, String secret) {
        if (secret.length() >= SHORTEST && namesByValue.putIfAbsent(secret, fullName) == null) {
            matcher = null;
        }
    }

    /** A redactor that starts with this one's secrets, and does not share new ones with it. */
    public Redactor copy() {
        Redactor copy = new Redactor();
        copy.namesByValue.putAll(namesByValue);
        return copy;
    }

    /** For GraphQL and JSON. */
    public String redact(String text) {
        return redact(text, Redactor::placeholder);
    }

    /** For GraphQL and JSON, with what the marker makes of the full name of each secret's placeholder. */
    public String redact(String text, UnaryOperator<String> marker) {
        // Nearly every text has no secret, and then its strings need not be told apart.
        if (replace(text, name -> "").equals(text)) {
            return text;
        }
        StringBuilder redacted = new StringBuilder();
        int copied = 0;
        for (Matcher quoted = QUOTED.matcher(text); quoted.find(); ) {
            int content = quoted.start(1) >= 0 ? 1 : quoted.start(2) >= 0 ? 2 : 4;
            if (quoted.start(3) < 0 || !WORD.matcher(quoted.group(content)).matches()) {
                redacted.append(text, copied, quoted.start(content)).append(replace(quoted.group(content), marker));
                copied = quoted.end(content);
            }
        }
        return redacted.append(text, copied, text.length()).toString();
    }

    /** For a text with no syntax to keep, such as a stack trace. */
    public String redactAnywhere(String text) {
        return redactAnywhere(text, Redactor::placeholder);
    }

    public String redactAnywhere(String text, UnaryOperator<String> marker) {
        return replace(text, marker);
    }

    /** The secrets that it knows. */
    public Set<String> secrets() {
        return Set.copyOf(namesByValue.keySet());
    }

    /**
     * Texts for a plain search that narrows down where to redact. An escaped secret holds one of them: its longest run of
     * letters and digits, which escaping leaves alone, or else the JSON escape of that run's first character.
     */
    public static Set<String> searchTerms(String secret) {
        String run = Stream.of(secret.split("[^A-Za-z0-9]+", -1))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        if (run.isEmpty()) {
            return Set.of(run);
        }
        String digits = HexFormat.of().toHexDigits(run.charAt(0));
        return Set.copyOf(List.of(run, "\\u" + digits, "\\u" + digits.toUpperCase(Locale.ROOT)));
    }

    private String replace(String text, UnaryOperator<String> marker) {
        return namesByValue.isEmpty()
                ? text
                : matcher().replace(text, secret -> marker.apply(namesByValue.getOrDefault(secret, "unknown")));
    }

    private synchronized SecretMatcher matcher() {
        if (matcher == null) {
            matcher = SecretMatcher.of(secrets());
        }
        return matcher;
    }

    private static String placeholder(String fullName) {
        return Placeholder.secret(fullName.substring(fullName.indexOf('.') + 1));
    }
}
