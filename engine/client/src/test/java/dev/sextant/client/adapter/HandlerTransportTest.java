package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HandlerTransportTest {
    private static final Request SUBSCRIPTION = Request.of("subscription { tide }");
    private static final OperationHandler<Map<String, ?>> ECHO =
            (query, variables) -> Map.of("data", Map.of("echo", query + variables));

    private final BlockingQueue<ResponseEvent> events = new LinkedBlockingQueue<>();

    @Test
    void theLambdaGetsTheTextAndTheVariables() {
        Request request = Request.of("{ echo }").withVariables(Map.of("n", 1));

        assertThat(Adapters.of(ECHO).fetch(request).join().toMap())
                .isEqualTo(Map.of("data", Map.of("echo", "{ echo }{n=1}")));
    }

    @Test
    void aSubscriptionGivesEachResponseAndClosesItsStream() throws InterruptedException {
        AtomicBoolean closed = new AtomicBoolean();
        Adapter adapter = Adapters.of(
                ECHO, (query, variables) -> Stream.of(tide(1), tide(2)).onClose(() -> closed.set(true)));

        adapter.send(SUBSCRIPTION, events::add);

        assertThat(events.take()).isInstanceOf(ResponseEvent.Accepted.class);
        assertThat(List.of(events.take(), events.take()))
                .<Object>map(
                        event -> ((ResponseEvent.Received) event).response().toMap())
                .containsExactly(tide(1), tide(2));
        assertThat(events.take()).isInstanceOf(ResponseEvent.Completed.class);
        assertThat(closed).isTrue();
    }

    @Test
    void cancellingClosesAnEndlessStream() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        Adapter adapter = Adapters.of(
                ECHO, (query, variables) -> Stream.generate(() -> tide(1)).onClose(closed::countDown));
        Call call = adapter.send(SUBSCRIPTION, events::add);
        assertThat(events.take()).isInstanceOf(ResponseEvent.Accepted.class);

        call.cancel();

        ResponseEvent last = events.take();
        while (last instanceof ResponseEvent.Received) {
            last = events.take();
        }
        assertThat(last).isInstanceOf(ResponseEvent.Cancelled.class);
        assertThat(closed.getCount()).isZero();
    }

    @Test
    void cancellingInterruptsALambdaThatBlocks() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CompletableFuture<Exception> stopped = new CompletableFuture<>();
        Call call = Adapters.of((query, variables) -> {
                    started.countDown();
                    try {
                        new CountDownLatch(1).await();
                    } catch (InterruptedException e) {
                        stopped.complete(e);
                    }
                    return tide(1);
                })
                .send(Request.of("{ tide }"), events::add);
        started.await();

        call.cancel();

        assertThat(stopped.join()).isInstanceOf(InterruptedException.class);
        assertThat(events.take()).isInstanceOf(ResponseEvent.Cancelled.class);
    }

    @Test
    void whatTheLambdaThrowsIsTheCause() throws InterruptedException {
        IOException down = new IOException("The queue is down.");

        ClientException failure = failureOf(
                Adapters.of((query, variables) -> {
                    throw down;
                }),
                Request.of("{ tide }"));

        assertThat(failure)
                .hasMessage("The adapter's handler threw java.io.IOException: The queue is down.")
                .hasCause(down);
        assertThat(failure.kind()).isEqualTo(ClientException.Kind.UNREACHABLE);
    }

    @Test
    void whatALambdaCannotDoIsNamed() throws InterruptedException {
        Adapter adapter = Adapters.of(ECHO);

        assertThat(failureOf(adapter, SUBSCRIPTION)).hasMessage("This adapter has no handler for subscriptions.");
        assertThat(failureOf(adapter, Request.of("query A { a } query B { b }").withOperationName("B")))
                .hasMessage("An adapter from Adapters.of cannot say which of 2 operations to run.");
        assertThat(failureOf(adapter, Request.of("{ a }").withFiles(Map.of("file", Path.of("a.txt")))))
                .hasMessage("An adapter from Adapters.of takes no files.");
        assertThat(failureOf(Adapters.of((query, variables) -> Map.of("tide", 1)), Request.of("{ tide }")))
                .hasMessage("The response is JSON, but has neither a \"data\" object nor \"errors\".");
    }

    private ClientException failureOf(Adapter adapter, Request request) throws InterruptedException {
        adapter.send(request, events::add);
        return ((ResponseEvent.Failed) events.take()).failure();
    }

    private static Map<String, Object> tide(int level) {
        return Map.of("data", Map.of("tide", level));
    }
}
