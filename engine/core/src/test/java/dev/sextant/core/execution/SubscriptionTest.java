package dev.sextant.core.execution;

import static dev.sextant.core.execution.Running.engine;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.WiringBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubscriptionTest {
    private static final String SDL = "type Query { a: ID } type Subscription { count(to: Int!): Int }";

    private final Counter counter = new Counter();
    private final Listener listener = new Listener();

    @Test
    void eventsAreAskedForOnlyAsResultsAre() {
        subscribe(wiring -> {}, 9);
        assertThat(counter.sent).isZero();

        listener.subscription.request(2);

        assertThat(listener.signals).containsExactly("{'count':1}", "{'count':2}");
        assertThat(counter.sent).isEqualTo(2);
    }

    @Test
    void cancellingReachesTheSourceEvenIfItNeverPauses() {
        subscribe(wiring -> {}, Integer.MAX_VALUE);
        listener.cancelAfter = 50_000;

        listener.subscription.request(Long.MAX_VALUE);

        assertThat(listener.signals).hasSize(50_000);
        assertThat(counter.cancelled).isTrue();
    }

    @Test
    void aSlowResultHoldsBackTheNextAndTheEnd() {
        CompletableFuture<Integer> slow = new CompletableFuture<>();
        subscribe(
                wiring -> wiring.resolve("Subscription.count", (event, context) -> event.equals(1) ? slow : event), 2);
        listener.subscription.request(5);
        assertThat(listener.signals).isEmpty();

        slow.complete(-1);

        assertThat(listener.signals).containsExactly("{'count':-1}", "{'count':2}", "complete");
    }

    @Test
    void anErrorInOneEventDoesNotEndTheStream() {
        subscribe(
                wiring -> wiring.resolve("Subscription.count", Integer.class, (event, context) -> 2 / (event - 1)), 2);

        listener.subscription.request(5);

        assertThat(listener.signals)
                .containsExactly("{'count':null} [count] Internal error.", "{'count':2}", "complete");
    }

    @Test
    void aFailingSourceGivesALastResultWithItsErrors() {
        subscribe(wiring -> {}, 9);
        listener.subscription.request(1);
        counter.subscriber.onError(new GraphQLException("Gone."));

        listener.subscription.request(1);

        assertThat(listener.signals).containsExactly("{'count':1}", "refused [count] Gone.", "complete");
    }

    @Test
    void aQueryOrARefusalIsAStreamOfOne() {
        for (String text : List.of("{ a }", "subscription { count(to: 1) }")) {
            engine(SDL, wiring -> {}).subscribe(ExecutionRequest.of(text)).subscribe(listener);
            listener.subscription.request(1);
        }

        assertThat(listener.signals)
                .containsExactly(
                        "{'a':null}",
                        "complete",
                        "refused [count] Field \"Subscription.count\" has no source of events.",
                        "complete");
    }

    @Test
    void aRequestForNothingIsAnError() {
        subscribe(wiring -> {}, 9);

        listener.subscription.request(0);

        assertThat(listener.signals).containsExactly("error: A request must be for at least one result, not 0.");
        assertThat(counter.cancelled).isTrue();
    }

    @Test
    void eventsFromAnotherThreadArriveInOrder() {
        SubmissionPublisher<Integer> events = new SubmissionPublisher<>();
        engine(
                        SDL,
                        wiring -> wiring.subscribe("Subscription.count", (root, context) -> events)
                                .resolve(
                                        "Subscription.count",
                                        (event, context) -> CompletableFuture.supplyAsync(() -> event, Runnable::run)))
                .subscribe(ExecutionRequest.of("subscription { count(to: 0) }"))
                .subscribe(listener);
        listener.subscription.request(Long.MAX_VALUE);

        IntStream.range(0, 1000).forEach(events::submit);
        events.close();
        listener.ended.join();

        assertThat(listener.signals)
                .isEqualTo(Stream.concat(
                                IntStream.range(0, 1000).mapToObj(n -> "{'count':" + n + "}"), Stream.of("complete"))
                        .toList());
    }

    private void subscribe(Consumer<WiringBuilder> wiring, int to) {
        engine(
                        SDL,
                        wiring.andThen(more -> more.subscribe(
                                "Subscription.count", (root, context) -> counter.upTo(context.argument("to")))))
                .subscribe(ExecutionRequest.of("subscription { count(to: " + to + ") }"))
                .subscribe(listener);
    }

    /** Sends its numbers on the thread that asks for them. */
    private static final class Counter implements Flow.Subscription {
        private Flow.Subscriber<? super Integer> subscriber;
        private int last;
        private int sent;
        private boolean cancelled;

        Flow.Publisher<Integer> upTo(int to) {
            last = to;
            return given -> {
                subscriber = given;
                given.onSubscribe(this);
            };
        }

        @Override
        public void request(long count) {
            for (long i = 0; i < count && sent < last; i++) {
                subscriber.onNext(++sent);
            }
            if (sent == last) {
                subscriber.onComplete();
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
        }
    }

    private static final class Listener implements Flow.Subscriber<ExecutionResult> {
        private final List<String> signals = new ArrayList<>();
        private final CompletableFuture<Void> ended = new CompletableFuture<>();
        private Flow.Subscription subscription;
        private int cancelAfter = -1;

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
        }

        @Override
        public void onNext(ExecutionResult result) {
            signals.add(Running.summary(result));
            if (signals.size() == cancelAfter) {
                subscription.cancel();
            }
        }

        @Override
        public void onError(Throwable failure) {
            signals.add("error: " + failure.getMessage());
            ended.complete(null);
        }

        @Override
        public void onComplete() {
            signals.add("complete");
            ended.complete(null);
        }
    }
}
