package dev.sextant.client.internal.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Endpoint;
import dev.sextant.client.internal.auth.AuthenticatingSender;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.net.Payload;
import dev.sextant.client.json.Json;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.Request;

/**
 * The real-time protocol of AWS AppSync. Credentials travel as a JSON object that holds the headers of an imagined
 * request to the HTTP endpoint.
 */
final class AppSync extends SocketProtocol {
    private static final Pattern HOST = Pattern.compile("\\.appsync-api(\\.[a-z0-9-]+\\.amazonaws\\.com)");

    private final AuthenticatingSender caller;
    private volatile Duration patience = Duration.ofMinutes(5);

    AppSync(Operation operation, URI url, WebSocket socket, AuthenticatingSender caller) {
        super(operation, url, socket);
        this.caller = caller;
    }

    static boolean serves(Endpoint endpoint) {
        return HOST.matcher(endpoint.url().getRawAuthority()).find();
    }

    static URI socketUrl(Endpoint endpoint) {
        String url = endpoint.socketUrl().toString();
        if (endpoint.subscriptionUrl().isPresent()) {
            return endpoint.socketUrl();
        }
        return URI.create(
                serves(endpoint)
                        ? HOST.matcher(url).replaceFirst(".appsync-realtime-api$1")
                        : url.replaceFirst("/?(\\?.*)?$", "/realtime$1"));
    }

    /** The second sub-protocol of the upgrade, which carries the credentials. */
    static String headerProtocol(Operation operation, AuthenticatingSender caller) {
        HttpUrl connect =
                httpUrl(operation).newBuilder().addPathSegment("connect").build();
        String encoded = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Json.write(authorization(caller, connect, "{}")).getBytes(UTF_8));
        operation.masks().add(encoded);
        return "header-" + encoded;
    }

    @Override
    void subscribe(String ackPayload) {
        if (Json.parse(ackPayload) instanceof Map<?, ?> ack
                && ack.get("connectionTimeoutMs") instanceof Integer millis
                && millis > 0) {
            patience = Duration.ofMillis(millis);
        }
        Map<String, Object> request = operation.request().toMap();
        request.putIfAbsent("variables", Map.of());
        String data = Json.write(request);
        var payload = new LinkedHashMap<String, Object>(Map.of("data", data));
        payload.put("extensions", Map.of("authorization", authorization(caller, httpUrl(operation), data)));
        say(ID, "start", payload);
    }

    @Override
    void hear(String type, String payload) {
        if (type.equals("start_ack")) {
            operation.stream().accept();
        } else if (type.equals("data")) {
            operation.deliver(url, payload);
        }
    }

    @Override
    void unsubscribe() {
        say(ID, "stop", null);
    }

    /** The server sends {@code ka}, and has said how long it may take. */
    @Override
    void keepAlive() {
        giveUpAfter(patience);
    }

    private static HttpUrl httpUrl(Operation operation) {
        return HttpUrl.get(operation.endpoint().url().toString());
    }

    private static Map<String, String> authorization(AuthenticatingSender caller, HttpUrl url, String body) {
        Headers headers = caller.authorize(
                        new Request.Builder().url(url).post(Payload.of(body)).build())
                .headers();
        var object = new LinkedHashMap<String, String>(Map.of("host", url.uri().getRawAuthority()));
        for (String name : headers.names()) {
            String spelling = name.equalsIgnoreCase("Authorization") ? "Authorization" : name.toLowerCase(Locale.ROOT);
            object.put(spelling, String.join(",", headers.values(name)));
        }
        return object;
    }
}
