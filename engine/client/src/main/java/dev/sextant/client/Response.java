package dev.sextant.client;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One GraphQL response. It stays the bytes that arrived; only its errors are read out. Immutable. */
public final class Response {
    private final Body body;
    private final boolean hasData;
    private final List<ResponseError> errors;
    private final OptionalInt status;
    private final Duration elapsed;

    private Response(Body body, boolean hasData, List<ResponseError> errors, OptionalInt status, Duration elapsed) {
        this.body = body;
        this.hasData = hasData;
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
        Map<String, @Nullable Object> outline;
        try (InputStream in = body.open()) {
            outline = Json.outline(in, "errors");
        } catch (JsonException e) {
            var kind = e.isPastLimit() ? ClientException.Kind.TOO_LARGE : ClientException.Kind.NOT_GRAPHQL;
            throw new ClientException(kind, "The reply cannot be read as JSON. " + e.getMessage(), "", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<ResponseError> errors = errorsIn(outline.get("errors"));
        Object data = outline.get("data");
        if (data == null ? errors.isEmpty() && !outline.containsKey("data") : !(data instanceof Map)) {
            throw new ClientException(
                    ClientException.Kind.NOT_GRAPHQL,
                    "The reply is JSON, but has neither a \"data\" object nor \"errors\".",
                    "");
        }
        return new Response(body, data != null, errors, OptionalInt.empty(), elapsed);
    }

    private static List<ResponseError> errorsIn(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ResponseError::from).toList();
        }
        return value instanceof Map || value instanceof String ? List.of(ResponseError.from(value)) : List.of();
    }

    /** The same response, marked with the HTTP status that it came with. */
    public Response withStatus(int code) {
        return new Response(body, hasData, errors, OptionalInt.of(code), elapsed);
    }

    /** The JSON text. */
    public Body body() {
        return body;
    }

    /** Whether {@code data} is there and not null. */
    public boolean hasData() {
        return hasData;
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
