package dev.sextant.app.results.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.secrets.SecretMatcher;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Either keeps credentials, or replaces each with a placeholder such as {@code <token>}. */
public final class CredentialMasking {
    public static final CredentialMasking INCLUDED = new CredentialMasking(true, Set.of());

    private static final Pattern SCHEME = Pattern.compile("(?i)(Bearer|Basic|Token|JWT) ");
    private static final Pattern PARAMETER = Pattern.compile("(?<=[?&])([^=&#]+)=([^&#]*)");

    private final boolean included;
    private final SecretMatcher secrets;

    private CredentialMasking(boolean included, Set<String> secrets) {
        this.included = included;
        this.secrets = SecretMatcher.of(secrets);
    }

    /** Hides whatever has the name of a credential, and these values wherever they are. */
    public static CredentialMasking hiding(Set<String> secrets) {
        return new CredentialMasking(false, secrets);
    }

    /** A value that is known to be a credential. */
    String secret(String name, String value) {
        return included ? value : "<" + name + ">";
    }

    /** A value that is a credential if its name says so. The scheme before a token stays. */
    String named(String name, String value) {
        if (!included && Header.isCredential(name)) {
            Matcher scheme = SCHEME.matcher(value);
            return scheme.lookingAt() ? scheme.group() + "<token>" : "<" + name + ">";
        }
        return secrets.replace(value, secret -> "<secret>");
    }

    String url(String url) {
        String shown = PARAMETER
                .matcher(named("", url))
                .replaceAll(
                        pair -> Matcher.quoteReplacement(pair.group(1) + "=" + named(pair.group(1), pair.group(2))));
        return included ? shown : shown.replaceFirst("(?<=://)([^/?#:]*):[^/?#]*@", "$1:<password>@");
    }

    /** The request with the strings of its variables and extensions looked at in the same way. */
    Request request(Request request) {
        return request.withVariables(members(request.variables())).withExtensions(members(request.extensions()));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private Map<String, @Nullable Object> members(Map<?, ? extends @Nullable Object> object) {
        Map<String, @Nullable Object> shown = new LinkedHashMap<>();
        object.forEach((key, value) -> shown.put(String.valueOf(key), value(String.valueOf(key), value)));
        return shown;
    }

    private @Nullable Object value(String name, @Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> value(name, item)).toList();
        }
        return value instanceof Map<?, ?> object
                ? members(object)
                : value instanceof String text ? named(name, text) : value;
    }
}
