package dev.sextant.app.project.environments;

import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.assist.text.Span;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A credential in plain text in an operation or its variables, as the value of a name such as {@code password}.
 *
 * @param span the value, with its quotes
 */
public record TypedCredential(String name, String value, Span span) {
    private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
    private static final Pattern MEMBER = Pattern.compile("(" + STRING + "|\\w++)(?:\\s*+:\\s*+(" + STRING + "))?");

    /** Those of JSON or GraphQL, which may be half typed. */
    public static List<TypedCredential> in(String text) {
        return MEMBER.matcher(text)
                .results()
                .filter(member -> member.group(2) != null)
                .flatMap(member -> of(member).stream())
                .toList();
    }

    /** The text with the placeholder of a secret for each of these values, which are mapped to the secrets' names. */
    public static String withPlaceholders(String json, Map<String, String> namesByValue) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (TypedCredential typed : in(json)) {
            String name = namesByValue.get(typed.value());
            if (name != null) {
                text.append(json, done, typed.span().start()).append(Json.write(Placeholder.secret(name)));
                done = typed.span().end();
            }
        }
        return text.append(json, done, json.length()).toString();
    }

    /** Whether a value under this name is a credential. */
    public static boolean isName(String name) {
        return CredentialSearch.namesCredential(name);
    }

    /** What to call a secret that holds it. */
    public String secretName() {
        return CredentialSearch.secretNameFor(name);
    }

    @Override
    public String toString() {
        return name;
    }

    private static Optional<TypedCredential> of(MatchResult member) {
        String name = member.group(1).replace("\"", "");
        if (!CredentialSearch.namesCredential(name) || member.group(2).contains("{{")) {
            return Optional.empty();
        }
        try {
            return Optional.of(String.valueOf(Json.parse(member.group(2))))
                    .filter(value -> !value.isBlank())
                    .map(value -> new TypedCredential(name, value, new Span(member.start(2), member.end(2))));
        } catch (JsonException halfTyped) {
            return Optional.empty();
        }
    }
}
