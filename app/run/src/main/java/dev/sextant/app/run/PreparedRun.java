package dev.sextant.app.run;

import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.run.paging.Pager;
import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.core.ast.OperationKind;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/** A request that is ready to go. With all its further pages, it is one run. */
public final class PreparedRun {
    private static final Duration FIRST_WAIT_TO_RECONNECT = Duration.ofSeconds(1);

    private final Request request;
    private final Request outgoingRequest;
    private final ResolvedEnvironment resolved;
    private final Function<Consumer<ResponseEvent>, Call> first;
    private final Adapter further;
    private final boolean reconnects;
    private final Optional<String> host;
    private final RunRecorder recorder;

    /** {@code further} sends another request of the run, whose variables are filled already. */
    PreparedRun(
            Request request,
            OutgoingRequest outgoing,
            Function<Consumer<ResponseEvent>, Call> first,
            Adapter further,
            boolean reconnects,
            RunRecorder recorder) {
        this.request = request;
        this.outgoingRequest = outgoing.request();
        this.resolved = outgoing.resolved();
        this.host = outgoing.endpoint().map(endpoint -> endpoint.url().getRawAuthority());
        this.first = first;
        this.further = further;
        this.reconnects = reconnects;
        this.recorder = recorder;
    }

    /** With its placeholders filled, and before any script has changed it. */
    public Request request() {
        return request;
    }

    /** The values that {@code {{$uuid}}} and its kin have in it. */
    public ComputedValues computed() {
        return resolved.computed();
    }

    /** What its placeholders were filled from. */
    public ResolvedEnvironment resolved() {
        return resolved;
    }

    /** The server that it goes to; empty for the embedded engine. */
    public Optional<String> host() {
        return host;
    }

    /** Sends it, and returns at once. The listener receives the same events as an {@link Adapter}'s. */
    public Call start(Consumer<ResponseEvent> listener) {
        return start(listener, end -> true);
    }

    /** Whether what goes out is a query, after the scripts have had their say. */
    public boolean isQuery() {
        return outgoingRequest.kind().equals(Optional.of(OperationKind.QUERY));
    }

    /** As {@link #start(Consumer)}, for a run that goes into the history only if its end passes a test. */
    public Call start(Consumer<ResponseEvent> listener, Predicate<ResponseEvent.End> recorded) {
        AtomicBoolean sent = new AtomicBoolean();
        Adapter adapter = (again, events) -> sent.getAndSet(true) ? further.send(again, events) : first.apply(events);
        recorder.start();
        return (reconnects ? Adapters.reconnecting(adapter, FIRST_WAIT_TO_RECONNECT) : adapter).send(request, event -> {
            try {
                if (!(event instanceof ResponseEvent.End end) || recorded.test(end)) {
                    recorder.accept(event);
                }
            } finally {
                listener.accept(event);
            }
        });
    }

    /** Fetches the pages after those at hand. No variable is filled again, so a cursor is never taken for a placeholder. */
    public Pager pager(LongConsumer progress) {
        return new Pager(further, request, progress, recorder::replaceResponse);
    }
}
