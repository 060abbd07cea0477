package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.client.Call;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes an adapter's events on the adapter's thread and hands them to the UI thread in batches. However fast they
 * come, only one batch waits, and it is bounded like the list that it goes to.
 */
final class EventBatcher implements Consumer<ResponseEvent> {
    /** Nobody reads faster, and drawing more often would only keep the UI thread from the keyboard. */
    private static final long PACE_NANOS = 100_000_000;

    private final Threads threads;
    private final Consumer<EventBatch> receiver;
    private final EventBuffer waiting;
    private final Map<Class<?>, ResponseEvent> signals = new LinkedHashMap<>();
    private long received;
    private int gaps;
    private boolean interrupted;
    private long quietUntil = System.nanoTime();
    private boolean scheduled;
    private boolean closed;
    private @Nullable Call call;
    private @Nullable EventRecorder recorder;

    /** What has happened since the last batch: the responses, and the latest event of each other kind, in order. */
    record EventBatch(List<ReceivedResponse> replies, List<ResponseEvent> signals) {}

    EventBatcher(EventLimit limit, Threads threads, Consumer<EventBatch> receiver) {
        this.threads = threads;
        this.receiver = receiver;
        waiting = new EventBuffer(limit);
    }

    /** Sends the request, unless the inbox has been closed meanwhile. */
    synchronized void start(PreparedRun run) {
        if (!closed) {
            call = run.start(this);
        }
    }

    /** Stops the operation, and returns the responses that were waiting. Nothing more is delivered. */
    synchronized List<ReceivedResponse> close() {
        closed = true;
        if (call != null) {
            call.cancel();
        }
        return waiting.toList();
    }

    /** Has a recorder write the responses that wait here, and all that follow. */
    synchronized void recordWith(EventRecorder next) {
        next.startWith(waiting.toList());
        recorder = next;
    }

    @Override
    public void accept(ResponseEvent event) {
        if (event instanceof ResponseEvent.Received arrived) {
            // Outside the lock: a slow disk may hold the stream up, but not the window.
            add(arrived.response()).run();
        } else {
            note(event);
        }
    }

    /** Returns what is left to do for the recorder. */
    private synchronized Runnable add(Response response) {
        // However many tries it took to reconnect, two events have one gap between them.
        gaps += interrupted ? 1 : 0;
        interrupted = false;
        ReceivedResponse reply = new ReceivedResponse(++received, Instant.now(), gaps, response);
        waiting.add(reply);
        schedule();
        EventRecorder current = recorder;
        return current == null || closed ? () -> {} : () -> current.write(reply);
    }

    private synchronized void note(ResponseEvent event) {
        interrupted |= event instanceof ResponseEvent.Interrupted;
        signals.remove(event.getClass());
        signals.put(event.getClass(), event);
        schedule();
    }

    private void schedule() {
        if (scheduled) {
            return;
        }
        scheduled = true;
        long pause = received > 1 ? quietUntil - System.nanoTime() : 0;
        Runnable deliver = () -> threads.ui().execute(() -> take().ifPresent(receiver));
        if (pause > 0) {
            threads.io().execute(() -> {
                LockSupport.parkNanos(pause);
                deliver.run();
            });
        } else {
            deliver.run();
        }
    }

    private synchronized Optional<EventBatch> take() {
        EventBatch batch = new EventBatch(waiting.toList(), List.copyOf(signals.values()));
        waiting.clear();
        signals.clear();
        scheduled = false;
        quietUntil = System.nanoTime() + PACE_NANOS;
        return closed ? Optional.empty() : Optional.of(batch);
    }
}
