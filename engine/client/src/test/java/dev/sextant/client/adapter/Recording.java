package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Conditions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An operation under way, and the events that it has yielded. */
final class Recording {
    private final List<ResponseEvent> events = new CopyOnWriteArrayList<>();
    private final Call call;

    private final List<WireEvent> trace = new CopyOnWriteArrayList<>();

    Recording(Adapter adapter, Request request) {
        call = adapter.send(request.withTrace(trace::add), events::add);
    }

    static Recording of(Adapter adapter, String document) {
        return new Recording(adapter, Request.of(document));
    }

    /** The events of one type, so far. */
    <T extends ResponseEvent> List<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** What went over the wire, of one type, once the stream has ended. */
    <T extends WireEvent> List<T> traced(Class<T> type) {
        end();
        return trace.stream().filter(type::isInstance).map(type::cast).toList();
    }

    String text() {
        return response().body().text();
    }

    static Recording of(Endpoint endpoint, String document) {
        return new Recording(Adapters.remote(endpoint), Request.of(document));
    }

    static Recording of(String url, String document) {
        return of(Endpoint.of(url), document);
    }

    Recording cancel() {
        call.cancel();
        return this;
    }

    Recording awaitEvents(int count) {
        Conditions.await(count + " events have come", () -> events.size() >= count);
        return this;
    }

    /** The whole stream: each response as its text, each other event as its name. */
    List<String> story() {
        end();
        return events.stream()
                .map(event -> event instanceof ResponseEvent.Received received
                        ? received.response().body().text()
                        : event.getClass().getSimpleName())
                .toList();
    }

    /** The only response of a stream that completed. */
    Response response() {
        assertThat(end()).isEqualTo(new ResponseEvent.Completed());
        List<ResponseEvent> received =
                events.stream().filter(ResponseEvent.Received.class::isInstance).toList();
        assertThat(received).hasSize(1);
        return ((ResponseEvent.Received) received.get(0)).response();
    }

    ClientException failure(ClientException.Kind expected) {
        assertThat(end()).isInstanceOf(ResponseEvent.Failed.class);
        ClientException failure = ((ResponseEvent.Failed) end()).failure();
        assertThat(failure.kind()).as(failure.describe()).isEqualTo(expected);
        return failure;
    }

    private ResponseEvent end() {
        Conditions.await("the stream ends", () -> events.stream().anyMatch(ResponseEvent.End.class::isInstance));
        return events.get(events.size() - 1);
    }
}
