package dev.sextant.client.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.secrets.SecretMatcher;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Masks credentials in an operation's trace, advice and failure: those with credential-like names, and known secrets
 * wherever they appear.
 */
public final class SecretMasker {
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

    private static final Pattern ENDS_IN_NAME = Pattern.compile(NAME + "$");

    /** The JSON library quotes a text up to its first punctuation, which may be a part of a secret. */
    private static final Pattern JSON_TOKEN = Pattern.compile("(?<=token ')[^']++");

    /** Okio quotes a line that has no end, in hexadecimal. */
    private static final Pattern HEX_CONTENT = Pattern.compile("(?<=content=)\\p{XDigit}++(?=…)");

    private static final int EXCERPT_LENGTH = 200;
    private static final int MASKED_FOR_EXCERPT = 64 << 10;
    private static final int MOST_IN_SESSION = 256;

    private final KnownSecrets secrets;
    private final @Nullable SecretMasker session;
    private final Set<String> declared;
    private final String keyName;

    /** The masker of a session, which learns from those of its operations. */
    public SecretMasker() {
        secrets = new KnownSecrets(MOST_IN_SESSION);
        session = null;
        declared = Set.of();
        keyName = "";
    }

    SecretMasker(Endpoint endpoint, Request request, SecretMasker session) {
        secrets = new KnownSecrets(Integer.MAX_VALUE);
        this.session = session;
        declared = endpoint.secrets();
        keyName = endpoint.auth().orElse(null) instanceof Auth.ApiKey key ? key.name() : "";
        declared.stream().filter(secret -> secret.length() >= SHORTEST_SECRET).forEach(secret -> know("", secret));
        new CredentialCollector(this).collect(endpoint, request);
    }

    /** Masks a credential from now on. */
    public void add(String credential) {
        if (credential.length() >= SHORTEST_HIDDEN_EVERYWHERE) {
            know("", credential);
        }
    }

    /** Masks a credential from now on. A short one is known by what it follows, such as {@code "Bearer "}. */
    public void add(String prefix, String credential) {
        add(credential);
        if (!credential.isEmpty() && credential.length() < SHORTEST_HIDDEN_EVERYWHERE) {
            know(prefix, credential);
            know(prefix.toLowerCase(Locale.ROOT), credential);
        }
    }

    /** Masks the values of {@code a=1; b=2} from now on. A short one is more likely a preference than a credential. */
    public void addCookies(String cookies) {
        Stream.of(cookies.split(";", -1))
                .forEach(pair -> add(pair.substring(pair.indexOf('=') + 1).strip()));
    }

    /** Whether a text that is about to be sent holds a credential, or a declared secret however short. */
    public boolean findsSecretIn(String text) {
        return !text(text).equals(text)
                || !SecretMatcher.of(declared).replace(text, secret -> "").equals(text);
    }

    /** The start of a server's text, on one line and without control characters. It is masked before it is cut. */
    public String excerpt(String text) {
        String masked = text(text.substring(0, Math.min(text.length(), MASKED_FOR_EXCERPT)));
        String start = masked.substring(0, Math.min(masked.length(), 4 * EXCERPT_LENGTH));
        String line = start.replaceAll("[\\s\\p{Cc}\\p{Cf}]+", " ").strip();
        return line.length() <= EXCERPT_LENGTH ? line : line.substring(0, EXCERPT_LENGTH) + "…";
    }

    /** Masks a message, in which a library may have quoted a piece of a secret. */
    public String message(String message) {
        String masked = JSON_TOKEN
                .matcher(text(message))
                .replaceAll(token -> secrets.overlaps(token.group()) ? MASK : Matcher.quoteReplacement(token.group()));
        return HEX_CONTENT.matcher(masked).replaceAll(MASK);
    }

    ClientException failure(ClientException failure) {
        return MaskedCause.masking(failure, this::message);
    }

    public String text(String text) {
        // First, since a secret may hold the quote at which a named value seems to end.
        String masked = secrets.replaceIn(text);
        if (PARTS_OF_NAMES.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains)) {
            masked = NAMED.matcher(masked).replaceAll("$1" + MASK);
            masked = NAMED_IN_STRING.matcher(masked).replaceAll("$1" + MASK);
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

    /** For the name of a header, or of a URL's parameter. */
    public boolean isCredential(String name) {
        return Header.isCredential(name) || (!name.isEmpty() && name.equalsIgnoreCase(keyName));
    }

    /** For the name of a JSON member, where {@code sessionId} and {@code nextToken} are ordinary data. */
    static boolean isCredentialMember(String name) {
        return ENDS_IN_NAME.matcher(name).find();
    }

    private void know(String prefix, String secret) {
        secrets.add(prefix + secret, prefix + MASK);
        if (session != null) {
            session.know(prefix, secret);
        }
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return text;
        }
    }
}
