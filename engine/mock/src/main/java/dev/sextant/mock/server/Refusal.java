package dev.sextant.mock.server;

import dev.sextant.client.json.Json;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Why a request is not run. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** A response that has nothing but one error. */
    static String errors(String message) {
        return Json.write(Map.of("errors", List.of(Map.of("message", message))));
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    void send(Response response, Callback callback) {
        response.setStatus(status);
        if (!response.getHeaders().contains(HttpHeader.CONTENT_TYPE)) {
            response.getHeaders().put(HttpHeader.CONTENT_TYPE, MediaType.JSON.header());
        }
        Content.Sink.write(response, true, errors(reason()), callback);
    }
}
