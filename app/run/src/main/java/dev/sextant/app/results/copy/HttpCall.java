package dev.sextant.app.results.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Auth;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.OperationKind;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request as it goes over HTTP, with its authentication spelled out as far as a header or the URL can hold it. */
record HttpCall(
        Endpoint endpoint,
        CredentialMasking credentials,
        Request request,
        String url,
        Map<String, String> headers,
        boolean byGet,
        boolean streams) {
    private static final Pattern INCREMENTAL = Pattern.compile("@\\s*(defer|stream)");

    static HttpCall of(Endpoint endpoint, Request given, CredentialMasking credentials) {
        Map<String, @Nullable Object> extensions = new LinkedHashMap<>(endpoint.extensions());
        extensions.putAll(given.extensions());
        Request request = withRoomForFiles(credentials.request(given.withExtensions(extensions)));
        Map<String, String> headers = new LinkedHashMap<>();
        OperationKind kind = request.kind().orElse(OperationKind.MUTATION);
        boolean streams = kind == OperationKind.SUBSCRIPTION;
        boolean byGet = endpoint.queriesByGet()
                && kind == OperationKind.QUERY
                && request.files().isEmpty();
        if (byGet || !request.files().isEmpty()) {
            // The guards of Apollo Server and Hot Chocolate against forged requests turn these two down otherwise.
            headers.put("Apollo-Require-Preflight", "true");
            headers.put("GraphQL-Preflight", "1");
        } else {
            headers.put("Content-Type", "application/json");
        }
        Optional<String> streamTypes = streamTypes(endpoint, request, streams);
        headers.put("Accept", streamTypes.orElse("application/graphql-response+json, application/json"));
        endpoint.headers().forEach(header -> headers.keySet().removeIf(header.name()::equalsIgnoreCase));
        for (Header header : endpoint.headers()) {
            String joint = header.name().equalsIgnoreCase("Cookie") ? "; " : ", ";
            headers.merge(header.name(), credentials.named(header.name(), header.value()), (a, b) -> a + joint + b);
        }
        // As when Sextant sends it, the user's Accept stands only if it asks for a stream too.
        streamTypes
                .filter(types -> endpoint.headers().stream().anyMatch(HttpCall::refusesStreams))
                .ifPresent(types -> set(headers, "Accept", types));
        URI address = endpoint.subscriptionUrl()
                .filter(own -> streams && own.getScheme().startsWith("http"))
                .orElse(endpoint.url());
        String url = credentials.url(address.toASCIIString());
        Auth auth = endpoint.auth().orElse(null);
        if (auth instanceof Auth.ApiKey key && key.inQuery()) {
            url += (url.contains("?") ? "&" : "?") + CredentialMasking.encode(key.name()) + "="
                    + credentials.secret("key", CredentialMasking.encode(key.value()));
        } else if (auth instanceof Auth.ApiKey key) {
            set(headers, key.name(), credentials.secret("key", key.value()));
        } else if (auth instanceof Auth.Bearer bearer) {
            set(headers, "Authorization", "Bearer " + credentials.secret("token", bearer.token()));
        } else if (auth instanceof Auth.Basic basic) {
            String pair = Base64.getEncoder().encodeToString((basic.user() + ":" + basic.password()).getBytes(UTF_8));
            set(headers, "Authorization", "Basic " + credentials.secret("user:password in base64", pair));
        } else if (auth instanceof Auth.ClientCredentials || auth instanceof Auth.AuthorizationCode) {
            set(headers, "Authorization", "Bearer <token>");
        } else if (auth instanceof Auth.AwsSignature aws && !aws.sessionToken().isEmpty()) {
            set(headers, "X-Amz-Security-Token", credentials.secret("session token", aws.sessionToken()));
        }
        return new HttpCall(endpoint, credentials, request, url, headers, byGet, streams);
    }

    /** The request as the parameters of a URL, before they are encoded. */
    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        request.toMap()
                .forEach(
                        (name, value) -> parameters.put(name, value instanceof String text ? text : Json.write(value)));
        return parameters;
    }

    /** The {@code map} part of a multipart request, whose files are in parts named from 0 up. */
    String fileMap() {
        Map<String, List<String>> map = new LinkedHashMap<>();
        request.files().keySet().forEach(path -> map.put(Integer.toString(map.size()), List.of("variables." + path)));
        return Json.write(map);
    }

    /** The {@code Accept} that Sextant sends for a response in several parts. */
    private static Optional<String> streamTypes(Endpoint endpoint, Request request, boolean subscription) {
        if (subscription) {
            return Optional.of(
                    endpoint.protocol() == SubscriptionProtocol.MULTIPART
                            ? "multipart/mixed;boundary=\"graphql\";subscriptionSpec=1.0, application/json"
                            : "text/event-stream");
        }
        return INCREMENTAL.matcher(request.document()).find()
                ? Optional.of("multipart/mixed;incrementalSpec=v0.2, multipart/mixed;deferSpec=20220824, "
                        + "application/graphql-response+json, application/json;q=0.9")
                : Optional.empty();
    }

    private static boolean refusesStreams(Header header) {
        return header.name().equalsIgnoreCase("Accept") && !header.value().matches("(?i).*(multipart/|event-stream).*");
    }

    /** A multipart request has a null in its variables wherever a file goes. */
    private static Request withRoomForFiles(Request request) {
        Map<String, @Nullable Object> variables = request.variables();
        for (String path : request.files().keySet()) {
            variables = objectWithNull(variables, List.of(path.split("\\.", -1)));
        }
        return request.withVariables(variables);
    }

    private static Map<String, @Nullable Object> objectWithNull(
            Map<?, ? extends @Nullable Object> object, List<String> path) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        object.forEach((key, value) -> members.put(String.valueOf(key), value));
        members.put(path.get(0), withNull(members.get(path.get(0)), path.subList(1, path.size())));
        return members;
    }

    private static @Nullable Object withNull(@Nullable Object value, List<String> path) {
        if (path.isEmpty()) {
            return null;
        }
        if (value instanceof Map<?, ?> || !path.get(0).matches("\\d{1,4}")) {
            return objectWithNull(value instanceof Map<?, ?> object ? object : Map.of(), path);
        }
        List<@Nullable Object> items = new ArrayList<>(value instanceof List<?> given ? given : List.of());
        int index = Integer.parseInt(path.get(0));
        items.addAll(Collections.nCopies(Math.max(0, index + 1 - items.size()), null));
        items.set(index, withNull(items.get(index), path.subList(1, path.size())));
        return items;
    }

    private static void set(Map<String, String> headers, String name, String value) {
        headers.keySet().removeIf(name::equalsIgnoreCase);
        headers.put(name, value);
    }
}
