package dev.sextant.mock.server;

import dev.sextant.client.Body;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.util.Optional;

/**
 * A response to send to the client. An adapter's failure, such as a result past the limit, becomes one too.
 *
 * @param ran false if the request was turned down, so that there is no {@code data} at all
 */
record Outcome(Body body, boolean ran) {
    static Optional<Outcome> of(ResponseEvent event) {
        if (event instanceof ResponseEvent.Received received) {
            Response response = received.response();
            return Optional.of(new Outcome(response.body(), response.json().get("data") != null));
        }
        return event instanceof ResponseEvent.Failed failed
                ? Optional.of(refused(failed.failure().describe().replace('\n', ' ')))
                : Optional.empty();
    }

    static Outcome refused(String message) {
        return new Outcome(Body.of(Refusal.errors(message)), false);
    }

    /** The JSON on one line. */
    String line() {
        return body.text().replace('\n', ' ').replace('\r', ' ');
    }
}
