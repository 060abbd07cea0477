package dev.sextant.client.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Auth;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.Route;
import java.net.URI;
import java.util.Base64;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Registers each credential of an endpoint and a request with the operation's masker, before anything is sent. */
final class CredentialCollector {
    private static final Pattern SCHEME = Pattern.compile("\\w+ ");

    /** Deeper variables are refused when they are written as JSON. */
    private static final int MAX_DEPTH = 1_000;

    private final SecretMasker masks;

    CredentialCollector(SecretMasker masks) {
        this.masks = masks;
    }

    void collect(Endpoint endpoint, Request request) {
        endpoint.headers().forEach(this::header);
        endpoint.auth().ifPresent(this::auth);
        url(endpoint.url());
        url(endpoint.socketUrl());
        if (endpoint.route() instanceof Route.Via via) {
            masks.add(via.password());
        } else if (endpoint.route() instanceof Route.SystemProxy system) {
            masks.add(system.password());
        }
        json("", endpoint.initPayload().orElse(null), 0);
        json("", request.variables(), 0);
        json("", request.extensions(), 0);
    }

    private void header(Header header) {
        if (header.name().equalsIgnoreCase("Cookie")) {
            masks.addCookies(header.value());
        } else if (header.isCredential() || header.value().startsWith("Bearer ")) {
            Matcher scheme = SCHEME.matcher(header.value());
            if (scheme.lookingAt()) {
                masks.add(scheme.group(), header.value().substring(scheme.end()));
            } else {
                masks.add(header.name() + ": ", header.value());
            }
        }
    }

    private void auth(Auth auth) {
        if (auth instanceof Auth.Bearer bearer) {
            masks.add("Bearer ", bearer.token());
        } else if (auth instanceof Auth.Basic basic) {
            masks.add(basic.user() + ":", basic.password());
            masks.add(
                    "Basic ",
                    Base64.getEncoder().encodeToString((basic.user() + ":" + basic.password()).getBytes(UTF_8)));
        } else if (auth instanceof Auth.ApiKey key) {
            masks.add(key.name() + (key.inQuery() ? "=" : ": "), key.value());
        } else if (auth instanceof Auth.AwsSignature keys) {
            masks.add(keys.secretAccessKey());
            masks.add(keys.sessionToken());
        }
    }

    private void url(URI url) {
        HttpUrl parsed = HttpUrl.get(url.toString().replaceFirst("^ws", "http"));
        for (int i = 0; i < parsed.querySize(); i++) {
            if (masks.isCredential(parsed.queryParameterName(i))) {
                String value = Objects.toString(parsed.queryParameterValue(i), "");
                masks.add(parsed.queryParameterName(i) + "=", value);
                // A plus sign that was typed into the URL has been read as a space.
                masks.add(parsed.queryParameterName(i) + "=", value.replace(' ', '+'));
            }
        }
    }

    private void json(String name, @Nullable Object value, int depth) {
        if (value instanceof String text && SecretMasker.isCredentialMember(name)) {
            masks.add(text.replaceFirst("^Bearer ", ""));
        } else if (value instanceof Map<?, ?> object && depth < MAX_DEPTH) {
            object.forEach((key, member) -> json(String.valueOf(key), member, depth + 1));
        } else if (value instanceof Collection<?> items && depth < MAX_DEPTH) {
            items.forEach(item -> json(name, item, depth + 1));
        }
    }
}
