package dev.sextant.app.testing;

import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * What came back for a step. It is as the server sent it, secrets included.
 *
 * @param responses one, or a subscription's events; none if the answer was no GraphQL response
 * @param redactor knows the secrets of the request
 */
public record StepAnswer(
        TestFile file,
        OptionalLong row,
        TestStep step,
        Request request,
        List<Response> responses,
        Duration elapsed,
        Supplier<Redactor> redactor) {
    /** Makes this answer the step's snapshot. */
    public void writeSnapshot() {
        JsonValue root = (step.events().isPresent() ? Observed.of(responses, elapsed) : Observed.of(responses.get(0)))
                .root()
                .orElseThrow();
        Snapshot.compare(
                file.snapshotOf(step, row),
                root,
                step.snapshot().orElseThrow(),
                new SecretMasking(redactor.get()),
                true,
                () -> {});
    }
}
