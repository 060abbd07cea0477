package dev.sextant.app.workspace.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.workspace.placeholders.Placeholder;
import dev.sextant.client.json.Json;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts placeholders where known secrets stand in a text. It looks only in quoted strings and comments, so that JSON and
 * GraphQL stay what they are even if a password is also the name of a field. Any thread may use it.
 */
public final class Redactor {
    /** A shorter value would be found by chance, all over the text. */
    private static final int SHORTEST = 6;

    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?(\\s*+:)?|#.*");

    private final Map<String, String> namesByValue = new ConcurrentHashMap<>();

    public void add(String secret, String name) {
        addValueOf(Placeholder.Kind.SECRET.prefix() + name, secret);
    }

    /** Learns the value of a placeholder that is named in full, such as {@code env.PW}. */
    public void addValueOf(String fullName, String secret) {
        if (secret.length() >= SHORTEST) {
            String json = Json.write(secret);
            String escaped = json.substring(1, json.length() - 1);
            Stream.of(secret, escaped, escaped.replace("/", "\\/"), URLEncoder.encode(secret, UTF_8))
                    .forEach(spelling -> namesByValue.putIfAbsent(spelling, fullName));
        }
    }

    /** A redactor that starts with what this one knows, and tells it nothing. */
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
        return present(text)
                .map(secrets -> QUOTED.matcher(text)
                        .replaceAll(quoted -> Matcher.quoteReplacement(
                                quoted.group(1) != null ? quoted.group() : replace(secrets, quoted.group(), marker))))
                .orElse(text);
    }

    /** For a text with no syntax to keep, such as a stack trace. */
    public String redactAnywhere(String text) {
        return present(text)
                .map(secrets -> replace(secrets, text, Redactor::placeholder))
                .orElse(text);
    }

    /** The secrets that it knows, in each way that they may be written. */
    public Set<String> spellings() {
        return Set.copyOf(namesByValue.keySet());
    }

    private String replace(Pattern secrets, String text, UnaryOperator<String> marker) {
        return secrets.matcher(text)
                .replaceAll(secret ->
                        Matcher.quoteReplacement(marker.apply(namesByValue.getOrDefault(secret.group(), "unknown"))));
    }

    private static String placeholder(String fullName) {
        return Placeholder.secret(fullName.substring(fullName.indexOf('.') + 1));
    }

    private Optional<Pattern> present(String text) {
        List<String> present = namesByValue.keySet().stream()
                .filter(text::contains)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        return present.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Pattern.compile(present.stream().map(Pattern::quote).collect(Collectors.joining("|"))));
    }
}
