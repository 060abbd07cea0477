package dev.sextant.app.testing;

import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.JsonValue;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What came of a step.
 *
 * @param root the response, or a subscription's list of events; empty if the server answered with something else
 * @param status 200 on the embedded engine and for a subscription
 */
record Observed(
        Optional<JsonValue> root,
        List<ResponseError> errors,
        int status,
        Map<String, String> headers,
        Duration elapsed) {
    static final int OK = 200;

    static Observed of(Response response) {
        return new Observed(
                Optional.of(response.json()),
                response.errors(),
                response.status().orElse(OK),
                response.headers(),
                response.elapsed());
    }

    static Observed of(List<Response> events, Duration elapsed) {
        return new Observed(
                Optional.of(JsonValue.of(
                        events.stream().map(event -> event.body().text()).collect(Collectors.joining(",", "[", "]")))),
                events.stream().flatMap(event -> event.errors().stream()).toList(),
                OK,
                Map.of(),
                elapsed);
    }
}
