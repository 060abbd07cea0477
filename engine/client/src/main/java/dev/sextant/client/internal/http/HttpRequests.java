package dev.sextant.client.internal.http;

import dev.sextant.client.Endpoint;
import dev.sextant.client.internal.auth.Caller;
import dev.sextant.client.internal.net.Payload;
import dev.sextant.client.json.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import okhttp3.HttpUrl;
import okhttp3.Request;

/** Spells an operation as an HTTP request. */
final class HttpRequests {
    /** Apollo Server refuses GETs and uploads without this, since a web page could forge them. */
    private static final String PREFLIGHT = "Apollo-Require-Preflight";

    private HttpRequests() {}

    static Request.Builder post(URI url, Map<String, Object> parameters) {
        return new Request.Builder().url(url.toString()).post(Payload.of(Json.write(parameters)));
    }

    static Request.Builder get(URI url, Map<String, Object> parameters) {
        var texts = new LinkedHashMap<String, String>();
        parameters.forEach((name, value) -> texts.put(name, value instanceof String text ? text : Json.write(value)));
        var query = new Caller.Parameters(texts);
        return new Request.Builder()
                .url(query.addedTo(HttpUrl.get(url.toString())))
                .tag(Caller.Parameters.class, query)
                .header(PREFLIGHT, "true");
    }

    static Request.Builder upload(URI url, dev.sextant.client.Request request) {
        return new Request.Builder()
                .url(url.toString())
                .header(PREFLIGHT, "true")
                .post(Uploads.bodyOf(request));
    }

    /** Asks for a stream. The user's Accept header stands only if it asks for one too. */
    static Request.Builder accepting(Request.Builder request, String streamTypes, Endpoint endpoint) {
        boolean userChose = endpoint.headers().stream()
                .anyMatch(header -> header.name().equalsIgnoreCase("Accept")
                        && header.value().matches("(?i).*(multipart/|event-stream).*"));
        return userChose ? request : request.header("Accept", streamTypes);
    }
}
