package dev.sextant.client.internal.call;

import dev.sextant.client.Body;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** One request to a server, under way. */
public record Operation(Endpoint endpoint, Request request, EventStream stream, SecretMasker masks, Tracer tracer) {
    public static Operation of(Endpoint endpoint, Request request, EventStream stream, SecretMasker session) {
        var extensions = new LinkedHashMap<String, @Nullable Object>(endpoint.extensions());
        extensions.putAll(request.extensions());
        Request whole = request.withExtensions(extensions);
        var masks = new SecretMasker(endpoint, whole, session);
        stream.maskWith(masks);
        return new Operation(
                endpoint, whole, stream, masks, new Tracer(request.trace().orElse(null), masks, stream));
    }

    /** Delivers a message of a subscription that should be a GraphQL response. */
    public void deliver(URI from, String json) {
        stream.receive(
                TransportErrors.reading(from, masks, json, text -> Response.of(Body.of(text), stream.elapsed())));
    }

    /** Delivers the errors that end a subscription: a list of them, a single one, or a response that has them. */
    public void deliverErrors(URI from, String json) {
        boolean whole = json.startsWith("{")
                && TransportErrors.reading(from, masks, json, Json::members).containsKey("errors");
        deliver(from, whole ? json : "{\"errors\":" + (json.startsWith("[") ? json : "[" + json + "]") + "}");
    }
}
