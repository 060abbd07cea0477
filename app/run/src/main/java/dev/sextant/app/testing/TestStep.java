package dev.sextant.app.testing;

import dev.sextant.app.run.OperationInput;
import dev.sextant.client.jsonpath.JsonPath;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One request of a test, and what is expected of it.
 *
 * @param number from 1
 * @param input for an inline query, its file is the test's
 * @param captures the JSONPath of each placeholder, by its full name
 * @param snapshot the paths to ignore, if there is to be one
 * @param events what to wait for, if it is a subscription
 */
public record TestStep(
        int number,
        String name,
        OperationInput input,
        Map<String, JsonPath> captures,
        List<Expectation> expectations,
        Optional<Retry> retry,
        Optional<List<JsonPath>> snapshot,
        Optional<AwaitedEvents> events,
        boolean always) {
    /** How a query is repeated until its expectations hold. */
    public record Retry(Duration every, Duration limit) {}

    /** How many events a subscription must bring, and by when. */
    public record AwaitedEvents(int count, Duration within) {}

    public boolean isInline() {
        return input.settings().isPresent();
    }

    boolean expects(String key) {
        return expectations.stream().anyMatch(expectation -> expectation.key().equals(key));
    }
}
