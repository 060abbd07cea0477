package dev.sextant.client.internal.call;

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
 * Enforces the contract of {@link dev.sextant.client.Adapter} for every transport: events come one at a time, the first
 * reason to end wins, and the connection is released before the end is reported.
 */
public final class EventStream implements Call {
    /** Enough for the recursion that a document at the nesting limit causes. */
    private static final long STACK_BYTES = 32L << 20;

    /** A transport's part. It may block, and it ends the stream or throws. */
    public interface Work {
        void run(EventStream stream) throws IOException;
    }

    private record Deadline(Duration timeout, String what, CompletableFuture<Boolean> met) {}

    private final long startedAt = System.nanoTime();
    private final Consumer<ResponseEvent> listener;
    private final Object delivery = new Object();
    private volatile boolean ended;
    private volatile @Nullable Deadline deadline;
    private volatile @Nullable SecretMasker masks;
    private @Nullable Runnable release;

    private EventStream(Consumer<ResponseEvent> listener) {
        this.listener = listener;
    }

    public static Call start(Consumer<ResponseEvent> listener, Work work) {
        var stream = new EventStream(listener);
        inBackground(() -> stream.guard(work));
        return stream;
    }

    /** Runs a step, and ends the stream with whatever it throws. */
    public void guard(Work work) {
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

    /** Fails the stream, saying what did not happen, unless it is accepted or has a response in time. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void deadline(Duration timeout, String what) {
        stopTheClock();
        var met = new CompletableFuture<Boolean>();
        deadline = new Deadline(timeout, what, met);
        met.completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS).thenAccept(inTime -> {
            if (!inTime) {
                fail(TransportErrors.timedOut(what, timeout));
            }
        });
    }

    /** Does something under a deadline of its own. The one before then starts afresh. */
    public <T> T aside(Duration timeout, String what, Supplier<T> work) {
        Deadline before = deadline;
        deadline(timeout, what);
        try {
            return work.get();
        } finally {
            stopTheClock();
            if (before != null && !ended) {
                deadline(before.timeout(), before.what());
            }
        }
    }

    /** Does something again and again, until the stream has ended. */
    public void every(Duration interval, Runnable action) {
        CompletableFuture.delayedExecutor(interval.toNanos(), TimeUnit.NANOSECONDS, EventStream::inBackground)
                .execute(() -> {
                    if (!ended) {
                        every(interval, action);
                        action.run();
                    }
                });
    }

    /** Says how to let go of what the operation holds now. If the stream has ended, that happens at once. */
    public void onEnd(Runnable action) {
        synchronized (this) {
            if (!ended) {
                release = action;
                return;
            }
        }
        action.run();
    }

    public boolean hasEnded() {
        return ended;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
    }

    public void accept() {
        emit(new ResponseEvent.Accepted());
    }

    public void receive(Response response) {
        emit(new ResponseEvent.Received(response));
    }

    public void complete() {
        emit(new ResponseEvent.Completed());
    }

    public void fail(ClientException failure) {
        emit(new ResponseEvent.Failed(failure));
    }

    @Override
    public void cancel() {
        emit(new ResponseEvent.Cancelled());
    }

    /** Passes an event to the listener, unless the stream has ended. */
    public void emit(ResponseEvent unmasked) {
        ResponseEvent event = masked(unmasked);
        if (event instanceof ResponseEvent.End last) {
            end(last);
            return;
        }
        if (event instanceof ResponseEvent.Accepted || event instanceof ResponseEvent.Received) {
            stopTheClock();
        }
        synchronized (delivery) {
            if (!ended) {
                listener.accept(event);
            }
        }
    }

    /** From now on, no advice and no failure is passed on unmasked. */
    void maskWith(SecretMasker known) {
        masks = known;
    }

    private ResponseEvent masked(ResponseEvent event) {
        SecretMasker known = masks;
        if (known != null && event instanceof ResponseEvent.Failed failed) {
            return new ResponseEvent.Failed(known.failure(failed.failure()));
        }
        return known != null && event instanceof ResponseEvent.Advice advice
                ? new ResponseEvent.Advice(known.message(advice.text()))
                : event;
    }

    private void stopTheClock() {
        Deadline current = deadline;
        if (current != null) {
            current.met().complete(true);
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
        stopTheClock();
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
