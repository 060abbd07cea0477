package dev.sextant.client.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Auth;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import java.net.URLDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hides credentials in what is shown of an exchange: those with telling names, and known ones wherever they appear. */
final class Masks {
    private static final String MASK = "••••••";

    /** A shorter credential, such as "test", would hide ordinary words too. It is still hidden under its name. */
    private static final int SHORTEST_HIDDEN_EVERYWHERE = 8;

    private static final int SHORTEST_SECRET = 4;

    private static final String NAME = "(?i:(?=[acjpst])(?:password|passwd|secret|authorization|cookie|jwt"
            + "|token(?<!(?:next|page|continuation)token)|(?:api|access)[-_]?key))";

    /** A text with none of these has no such name. Every event of a subscription comes by, and patterns are slow. */
    private static final List<String> PARTS_OF_NAMES =
            List.of("passw", "secret", "authorization", "cookie", "jwt", "token", "key");

    /** A member of JSON, or an argument of GraphQL. */
    private static final Pattern NAMED = Pattern.compile("(" + NAME + "\"?\\s*:\\s*\")(?:[^\"\\\\]++|\\\\.)++");

    /** The same inside a JSON string, where quotes and backslashes are escaped once more. */
    private static final Pattern NAMED_IN_STRING =
            Pattern.compile("(" + NAME + "(?:\\\\\")?\\s*:\\s*\\\\\")(?:[^\"\\\\]++|\\\\\\\\\\\\?.|\\\\[^\"])++");

    private final Set<String> secrets = new ConcurrentSkipListSet<>(
            Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));
    private final String keyName;

    Masks(Endpoint endpoint) {
        keyName = endpoint.auth().orElse(null) instanceof Auth.ApiKey key ? key.name() : "";
        endpoint.secrets().stream()
                .filter(secret -> secret.length() >= SHORTEST_SECRET)
                .forEach(this::hideEverywhere);
        endpoint.headers().stream()
                .filter(Header::isCredential)
                .forEach(header -> add(header.value().replaceFirst("^\\w+ ", "")));
    }

    void add(String credential) {
        if (credential.length() >= SHORTEST_HIDDEN_EVERYWHERE) {
            hideEverywhere(credential);
        }
    }

    String text(String text) {
        String masked = text;
        if (PARTS_OF_NAMES.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains)) {
            masked = NAMED.matcher(masked).replaceAll("$1" + MASK);
            masked = NAMED_IN_STRING.matcher(masked).replaceAll("$1" + MASK);
        }
        for (String secret : secrets) {
            masked = masked.replace(secret, MASK);
        }
        return masked;
    }

    String url(String url) {
        int query = url.indexOf('?');
        return query < 0 ? text(url) : text(url.substring(0, query + 1)) + form(url.substring(query + 1));
    }

    /** Masks {@code a=1&b=2}. A value stays as it was encoded, unless something in it is hidden. */
    String form(String encoded) {
        return Stream.of(encoded.split("&", -1)).map(this::parameter).collect(Collectors.joining("&"));
    }

    String header(String name, String value) {
        return name + ": "
                + switch (name.toLowerCase(Locale.ROOT)) {
                    case "cookie" -> value.replaceAll("=[^;]+", "=" + MASK);
                    case "set-cookie" -> value.replaceFirst("=[^;]*", "=" + MASK);
                    case "authorization", "proxy-authorization" -> value.replaceFirst("^([\\w-]+ )?.*", "$1" + MASK);
                    case "location" -> url(value);
                    case "access-control-allow-credentials" -> value;
                    default -> isCredential(name) ? MASK : text(value);
                };
    }

    private String parameter(String pair) {
        int end = pair.indexOf('=') + 1;
        String name = decoded(pair.substring(0, Math.max(0, end - 1)));
        if (isCredential(name) || name.equals("code") || name.equals("code_verifier")) {
            return pair.substring(0, end) + MASK;
        }
        String value = decoded(pair.substring(end));
        String masked = text(value);
        return masked.equals(value) ? pair : pair.substring(0, end) + masked;
    }

    private boolean isCredential(String name) {
        return Header.isCredential(name) || (!name.isEmpty() && name.equalsIgnoreCase(keyName));
    }

    private void hideEverywhere(String secret) {
        String quoted = Json.write(secret);
        secrets.add(secret);
        secrets.add(quoted.substring(1, quoted.length() - 1));
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return text;
        }
    }
}
