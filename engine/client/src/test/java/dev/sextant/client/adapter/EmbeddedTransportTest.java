package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Request;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.peers.Conditions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.SubmissionPublisher;
import org.junit.jupiter.api.Test;

class EmbeddedTransportTest {
    private final SubmissionPublisher<Integer> bells = new SubmissionPublisher<>();
    private final Adapter embedded = Adapters.embedded(Schemas.fromSdl(
                    "scalar Any type Query { echo(v: Any): Any never: Int } type Subscription { bell: Int }")
            .orThrow()
            .wire(wiring -> wiring.resolve("Query.echo", (root, context) -> context.argument("v"))
                    .resolve("Query.never", (root, context) -> new CompletableFuture<>())
                    .subscribe("Subscription.bell", (root, context) -> bells)));

    @Test
    void aQueryIsAStreamOfOneWithEveryDigit() {
        String numbers = "[9007199254740993,1.00000000000000000007]";
        Request request =
                Request.of("query($v: Any) { echo(v: $v) }").withVariables(Json.parseObject("{\"v\":" + numbers + "}"));

        assertThat(new Recording(embedded, request).story())
                .containsExactly("{\"data\":{\"echo\":" + numbers + "}}", "Completed");
    }

    @Test
    void onceAcceptedASubscriptionMissesNothing() {
        Recording recording = new Recording(embedded, Request.of("subscription { bell }")).awaitEvents(1);

        bells.submit(1);
        bells.submit(2);
        bells.close();

        assertThat(recording.story())
                .containsExactly("Accepted", "{\"data\":{\"bell\":1}}", "{\"data\":{\"bell\":2}}", "Completed");
    }

    @Test
    void cancellingReachesTheEventSource() {
        Recording recording = new Recording(embedded, Request.of("subscription { bell }")).awaitEvents(1);
        assertThat(bells.hasSubscribers()).isTrue();

        assertThat(recording.cancel().story()).containsExactly("Accepted", "Cancelled");
        Conditions.await("the source has no subscriber", () -> !bells.hasSubscribers());
    }

    @Test
    void aResolverThatNeverAnswersTimesOut() {
        Adapter limited = Adapters.withTimeout(embedded, Duration.ofMillis(100));

        assertThat(new Recording(limited, Request.of("{ never }")).failure(Kind.TIMED_OUT))
                .hasMessage("Timed out: there was no response within 0.1 s.");
    }
}
