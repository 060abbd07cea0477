package dev.sextant.client.typed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.peers.Conditions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventsTest {
    private final AtomicInteger sent = new AtomicInteger();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final List<Object> heard = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

    @Test
    void aPublisherGivesNoMoreThanIsAskedForAndCancellingStopsTheAdapter() {
        subscribe(sending(Integer.MAX_VALUE, new ResponseEvent.Completed()));

        subscription.join().request(3);
        Conditions.await("the adapter has to wait", () -> sent.get() == 3 + 1 + 16);
        subscription.join().cancel();

        Conditions.await("the adapter is stopped", stopped::isDone);
        assertThat(heard).containsExactly(0, 1, 2);
    }

    @Test
    void theEndAndAFailureComeAfterTheEventsBeforeThem() {
        var lost = new ClientException(ClientException.Kind.CUT_SHORT, "Lost.", "");
        subscribe(sending(2, new ResponseEvent.Failed(lost)));

        subscription.join().request(Long.MAX_VALUE);

        Conditions.await("the failure", () -> heard.size() == 3);
        assertThat(heard).containsExactly(0, 1, lost);
        assertThat(Events.stream(sending(40, new ResponseEvent.Completed()), Request.of("")))
                .hasSize(40);
    }

    @Test
    void closingAStreamStopsTheAdapter() {
        try (Stream<Response> events =
                Events.stream(sending(Integer.MAX_VALUE, new ResponseEvent.Completed()), Request.of(""))) {
            assertThat(events.findFirst()).isPresent();
        }

        assertThat(stopped).isDone();
    }

    private Adapter sending(int count, ResponseEvent.End end) {
        return (request, listener) -> {
            var mine = new CompletableFuture<Boolean>();
            new Thread(() -> {
                        for (int i = 0; i < count && !mine.isDone(); i++) {
                            listener.accept(new ResponseEvent.Received(
                                    Response.of(Body.of("{\"data\":{}}"), Duration.ofMillis(i))));
                            sent.incrementAndGet();
                        }
                        listener.accept(end);
                    })
                    .start();
            return () -> {
                mine.complete(true);
                stopped.complete(true);
            };
        };
    }

    private void subscribe(Adapter adapter) {
        Events.publisher(adapter, Request.of(""), response ->
                        (int) response.elapsed().toMillis())
                .subscribe(new Flow.Subscriber<>() {
                    @Override
                    public void onSubscribe(Flow.Subscription given) {
                        subscription.complete(given);
                    }

                    @Override
                    public void onNext(Integer number) {
                        heard.add(number);
                    }

                    @Override
                    public void onError(Throwable failure) {
                        heard.add(failure);
                    }

                    @Override
                    public void onComplete() {
                        heard.add("complete");
                    }
                });
    }
}
