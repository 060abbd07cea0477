package dev.sextant.app.desktop.run;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes an adapter's events on the adapter's thread and hands them to the UI thread in batches. However fast they
 * come, only one batch waits, and it is bounded like the list that it goes to.
 */
final class Inbox implements Consumer<ResponseEvent> {
    private final EventLimit limit;
    private final Executor ui;
    private final Consumer<Batch> receiver;
    private final Deque<Reply> waiting = new ArrayDeque<>();
    private long waitingBytes;
    private long received;
    private boolean accepted;
    private boolean scheduled;
    private boolean closed;
    private ResponseEvent.@Nullable End end;
    private @Nullable Call call;

    /** What has happened since the last batch. */
    record Batch(boolean accepted, List<Reply> replies, ResponseEvent.@Nullable End end) {}

    Inbox(EventLimit limit, Executor ui, Consumer<Batch> receiver) {
        this.limit = limit;
        this.ui = ui;
        this.receiver = receiver;
    }

    /** Sends the request, unless the inbox has been closed meanwhile. */
    synchronized void send(Adapter adapter, Request request) {
        if (!closed) {
            call = adapter.send(request, this);
        }
    }

    /** Stops the operation. Nothing more is delivered, not even what was already waiting. */
    synchronized void close() {
        closed = true;
        if (call != null) {
            call.cancel();
        }
    }

    @Override
    public void accept(ResponseEvent event) {
        if (event instanceof ResponseEvent.Received arrived) {
            try {
                add(Reply.of(++received, arrived.response()));
            } catch (ClientException e) {
                note(new ResponseEvent.Failed(e));
            }
        } else {
            note(event);
        }
    }

    private synchronized void add(Reply reply) {
        waiting.add(reply);
        waitingBytes += reply.size();
        while (limit.isPassedBy(waiting.size(), waitingBytes)) {
            waitingBytes -= waiting.remove().size();
        }
        schedule();
    }

    private synchronized void note(ResponseEvent event) {
        accepted |= event instanceof ResponseEvent.Accepted;
        if (end == null && event instanceof ResponseEvent.End last) {
            end = last;
        }
        schedule();
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            ui.execute(() -> take().ifPresent(receiver));
        }
    }

    private synchronized Optional<Batch> take() {
        Batch batch = new Batch(accepted, List.copyOf(waiting), end);
        waiting.clear();
        waitingBytes = 0;
        scheduled = false;
        return closed ? Optional.empty() : Optional.of(batch);
    }
}
