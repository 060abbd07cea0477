package dev.sextant.client.adapter;

import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the promises of {@link dev.sextant.client.Adapter} for every transport: events come one at a time, the first
 * reason to end wins, and the connection is released before the end is reported.
 */
final class EventStream implements Call {
    /** Enough for the recursion that a document at the nesting limit causes. */
    private static final long STACK_BYTES = 32L << 20;

    /** A transport's part. It may block, and it ends the stream or throws. */
    interface Work {
        void run(EventStream stream) throws IOException;
    }

    private final long startedAt = System.nanoTime();
    private final Consumer<ResponseEvent> listener;
    private final Object delivery = new Object();
    private final CompletableFuture<Boolean> inTime = new CompletableFuture<>();
    private volatile boolean ended;
    private @Nullable Runnable release;

    private EventStream(Consumer<ResponseEvent> listener) {
        this.listener = listener;
    }

    static Call start(Consumer<ResponseEvent> listener, Work work) {
        var stream = new EventStream(listener);
        inBackground(() -> stream.guard(work));
        return stream;
    }

    /** Runs a step, and ends the stream with whatever it throws. */
    void guard(Work work) {
        try {
            work.run(this);
        } catch (ClientException e) {
            fail(e);
        } catch (OutOfMemoryError e) {
            fail(new ClientException(
                    Kind.TOO_LARGE, "The response does not fit in memory.", "Ask for fewer fields or items.", e));
        } catch (IOException | RuntimeException | Error e) {
            fail(new ClientException(Kind.INTERNAL, "The operation failed unexpectedly: " + e, "", e));
        }
    }

    /** Fails the stream unless it is accepted, or has a response, in time. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void deadline(Duration timeout, Supplier<ClientException> failure) {
        inTime.completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(met -> {
                    if (!met) {
                        fail(failure.get());
                    }
                });
    }

    /** Says how to let go of what the operation holds now. If the stream has ended, that happens at once. */
    void onEnd(Runnable action) {
        synchronized (this) {
            if (!ended) {
                release = action;
                return;
            }
        }
        action.run();
    }

    boolean hasEnded() {
        return ended;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
    }

    void accept() {
        deliver(new ResponseEvent.Accepted());
    }

    void receive(Response response) {
        deliver(new ResponseEvent.Received(response));
    }

    void complete() {
        end(new ResponseEvent.Completed());
    }

    void fail(ClientException failure) {
        end(new ResponseEvent.Failed(failure));
    }

    @Override
    public void cancel() {
        end(new ResponseEvent.Cancelled());
    }

    /** Passes on an event of another stream. */
    void relay(ResponseEvent event) {
        if (event instanceof ResponseEvent.End last) {
            end(last);
        } else {
            deliver(event);
        }
    }

    private void deliver(ResponseEvent event) {
        inTime.complete(true);
        synchronized (delivery) {
            if (!ended) {
                listener.accept(event);
            }
        }
    }

    private void end(ResponseEvent.End event) {
        Runnable action;
        synchronized (this) {
            if (ended) {
                return;
            }
            ended = true;
            action = release;
        }
        inTime.complete(true);
        // The caller may be a UI thread, and the transport's own thread may be stuck, as in a name lookup.
        inBackground(() -> {
            try {
                if (action != null) {
                    action.run();
                }
            } finally {
                synchronized (delivery) {
                    listener.accept(event);
                }
            }
        });
    }

    private static void inBackground(Runnable task) {
        var thread = new Thread(null, task, "sextant-operation", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }
}
