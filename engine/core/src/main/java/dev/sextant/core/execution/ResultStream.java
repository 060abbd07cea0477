package dev.sextant.core.execution;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * MapSourceToResponseEvent in the specification, with back-pressure. It asks for one event at a time, and only while its
 * subscriber wants a result, so results come in order and nothing piles up.
 */
final class ResultStream implements Flow.Subscription, Flow.Subscriber<Object> {
    private final Flow.Subscriber<? super ExecutionResult> subscriber;
    private final Function<Object, CompletableFuture<ExecutionResult>> execute;
    private final Function<Throwable, CompletableFuture<ExecutionResult>> explain;

    /** Signals from any thread wait here, and whichever thread finds nobody at work runs them all. The other fields are touched only that way. */
    private final Queue<Runnable> signals = new ConcurrentLinkedQueue<>();

    private final AtomicInteger backlog = new AtomicInteger();

    private final Queue<Supplier<CompletableFuture<ExecutionResult>>> due = new ArrayDeque<>();
    private Flow.@Nullable Subscription source;
    private @Nullable CompletableFuture<ExecutionResult> running;
    private long demand;
    private boolean awaitingEvent;
    private boolean sourceEnded;

    /** Also set from outside the queue, so that a subscriber can stop a source that never pauses. */
    private volatile boolean closed;

    private ResultStream(
            Flow.Subscriber<? super ExecutionResult> subscriber,
            Function<Object, CompletableFuture<ExecutionResult>> execute,
            Function<Throwable, CompletableFuture<ExecutionResult>> explain) {
        this.subscriber = subscriber;
        this.execute = execute;
        this.explain = explain;
    }

    /** Gives a subscriber one result, which is worked out when it asks for it. */
    static void single(
            Flow.Subscriber<? super ExecutionResult> subscriber, Supplier<CompletableFuture<ExecutionResult>> result) {
        ResultStream stream = new ResultStream(subscriber, event -> result.get(), CompletableFuture::failedFuture);
        stream.signal(() -> {
            stream.due.add(result);
            stream.sourceEnded = true;
            subscriber.onSubscribe(stream);
        });
    }

    /** Gives a subscriber a result for each event, and a last one that explains it if the events fail. */
    static void mapping(
            Flow.Subscriber<? super ExecutionResult> subscriber,
            Flow.Publisher<?> events,
            Function<Object, CompletableFuture<ExecutionResult>> execute,
            Function<Throwable, CompletableFuture<ExecutionResult>> explain) {
        ResultStream stream = new ResultStream(subscriber, execute, explain);
        stream.signal(() -> {
            // The source first: whoever has the subscription in hand can count on not missing an event.
            try {
                events.subscribe(stream);
            } catch (RuntimeException e) {
                stream.onError(e);
            }
            subscriber.onSubscribe(stream);
        });
    }

    @Override
    public void request(long count) {
        signal(() -> {
            if (count <= 0) {
                fail(new IllegalArgumentException("A request must be for at least one result, not " + count + "."));
            } else {
                demand = count > Long.MAX_VALUE - demand ? Long.MAX_VALUE : demand + count;
            }
        });
    }

    @Override
    public void cancel() {
        closed = true;
        signal(() -> {});
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        signal(() -> source = subscription);
    }

    @Override
    public void onNext(Object event) {
        signal(() -> {
            awaitingEvent = false;
            due.add(() -> execute.apply(event));
        });
    }

    @Override
    public void onError(Throwable failure) {
        signal(() -> {
            sourceEnded = true;
            due.add(() -> explain.apply(failure));
        });
    }

    @Override
    public void onComplete() {
        signal(() -> sourceEnded = true);
    }

    private void signal(Runnable signal) {
        signals.add(signal);
        if (backlog.getAndIncrement() > 0) {
            return;
        }
        do {
            try {
                signals.remove().run();
                advance();
            } catch (RuntimeException e) {
                fail(e);
            }
        } while (backlog.decrementAndGet() > 0);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Both ends of the execution come back as a signal.
    private void advance() {
        if (closed) {
            release();
        } else if (running != null) {
            return;
        } else if (demand > 0 && !due.isEmpty()) {
            running = due.remove().get();
            running.whenComplete((result, failure) -> signal(() -> deliver(result, failure)));
        } else if (sourceEnded && due.isEmpty()) {
            closed = true;
            subscriber.onComplete();
        } else if (demand > 0 && !awaitingEvent && source != null) {
            awaitingEvent = true;
            source.request(1);
        }
    }

    private void deliver(@Nullable ExecutionResult result, @Nullable Throwable failure) {
        running = null;
        if (failure != null) {
            fail(failure);
        } else if (!closed) {
            demand--;
            subscriber.onNext(result);
        }
    }

    private void fail(Throwable failure) {
        boolean wasOpen = !closed;
        closed = true;
        release();
        if (wasOpen) {
            subscriber.onError(failure);
        }
    }

    private void release() {
        Flow.Subscription open = sourceEnded ? null : source;
        source = null;
        due.clear();
        if (open != null) {
            open.cancel();
        }
        if (running != null) {
            running.cancel(false);
        }
    }
}
