package dev.sextant.client;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One GraphQL response. It stays the bytes that arrived, with an index into them. Immutable. */
public final class Response {
    private final Body body;
    private final JsonValue json;
    private final List<ResponseError> errors;
    private final OptionalInt status;
    private final Duration elapsed;

    private final Map<String, String> headers;

    private Response(
            Body body,
            JsonValue json,
            List<ResponseError> errors,
            OptionalInt status,
            Duration elapsed,
            Map<String, String> headers) {
        this.headers = headers;
        this.body = body;
        this.json = json;
        this.errors = errors;
        this.status = status;
        this.elapsed = elapsed;
    }

    /**
     * Checks, without building its data, that a body is a GraphQL response: an object with {@code data} or errors.
     *
     * @throws ClientException if it is not, or is nested too deeply
     */
    public static Response of(Body body, Duration elapsed) {
        JsonValue json;
        try {
            json = body.json();
        } catch (JsonException e) {
            var kind = e.isPastLimit() ? ClientException.Kind.TOO_LARGE : ClientException.Kind.NOT_GRAPHQL;
            throw new ClientException(kind, "The response cannot be read as JSON. " + e.getMessage(), "", e);
        }
        List<ResponseError> errors = ErrorList.of(json.get("errors"));
        JsonValue data = json.get("data");
        if (data == null
                ? errors.isEmpty()
                : data.kind() != JsonValue.Kind.OBJECT && data.kind() != JsonValue.Kind.NULL) {
            throw new ClientException(
                    ClientException.Kind.NOT_GRAPHQL,
                    "The response is JSON, but has neither a \"data\" object nor \"errors\".",
                    "");
        }
        return new Response(body, json, errors, OptionalInt.empty(), elapsed, Map.of());
    }

    /** The same response, with the HTTP headers that it came with, as {@link #headers()} gives them. */
    public Response withHeaders(Map<String, String> received) {
        return new Response(body, json, errors, status, elapsed, Collections.unmodifiableMap(new TreeMap<>(received)));
    }

    /** The HTTP headers of a query's or mutation's response, by their names in lower case. Repeated ones are joined by commas. Nothing is masked. */
    public Map<String, String> headers() {
        return headers;
    }

    /** The same response, marked with the HTTP status that it came with. */
    public Response withStatus(int code) {
        return new Response(body, json, errors, OptionalInt.of(code), elapsed, headers);
    }

    /** The JSON text. */
    public Body body() {
        return body;
    }

    /** The whole response, to be read a value at a time. */
    public JsonValue json() {
        return json;
    }

    /** Whether {@code data} is there and not null. */
    public boolean hasData() {
        JsonValue data = json.get("data");
        return data != null && data.kind() == JsonValue.Kind.OBJECT;
    }

    /** The errors, in the server's order. */
    public List<ResponseError> errors() {
        return errors;
    }

    /** The HTTP status; empty on the embedded engine and on a WebSocket. */
    public OptionalInt status() {
        return status;
    }

    /** The time from the start of the operation to the last byte of this response. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Reads the whole response into maps and lists, as {@link Json} does. */
    public Map<String, @Nullable Object> toMap() {
        try (InputStream in = body.open()) {
            return Json.parseObject(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
