package dev.sextant.client.internal.http;

import dev.sextant.client.Endpoint;
import dev.sextant.client.internal.auth.AuthenticatingSender;
import dev.sextant.client.internal.net.Payload;
import dev.sextant.client.json.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import okhttp3.HttpUrl;
import okhttp3.Request;

/** Encodes an operation as an HTTP request. */
final class HttpRequests {
    private HttpRequests() {}

    static Request.Builder post(URI url, Map<String, Object> parameters) {
        return new Request.Builder().url(url.toString()).post(Payload.of(Json.write(parameters)));
    }

    static Request.Builder get(URI url, Map<String, Object> parameters) {
        var texts = new LinkedHashMap<String, String>();
        parameters.forEach((name, value) -> texts.put(name, value instanceof String text ? text : Json.write(value)));
        var query = new AuthenticatingSender.Parameters(texts);
        return withPreflight()
                .url(query.addedTo(HttpUrl.get(url.toString())))
                .tag(AuthenticatingSender.Parameters.class, query);
    }

    static Request.Builder upload(URI url, dev.sextant.client.Request request) {
        return withPreflight().url(url.toString()).post(Uploads.bodyOf(request));
    }

    /** Asks for a stream. The user's Accept header stands only if it asks for one too. */
    static Request.Builder accepting(Request.Builder request, String streamTypes, Endpoint endpoint) {
        boolean userChose = endpoint.headers().stream()
                .anyMatch(header -> header.name().equalsIgnoreCase("Accept")
                        && header.value().matches("(?i).*(multipart/|event-stream).*"));
        return userChose ? request : request.header("Accept", streamTypes);
    }

    /** Apollo Server and Hot Chocolate may refuse GETs and uploads without these, since a web page could forge them. */
    private static Request.Builder withPreflight() {
        return new Request.Builder().header("Apollo-Require-Preflight", "true").header("GraphQL-Preflight", "1");
    }
}
