package dev.sextant.mock.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;

/**
 * Gives each subscriber its own endless series of events, the first at once. A slow subscriber misses none: the series
 * waits for it.
 *
 * @param period the time between two events
 * @param event makes the event of a number, counted from 0
 */
public record Ticker(Duration period, LongFunction<Object> event) implements Flow.Publisher<Object> {
    @Override
    public void subscribe(Flow.Subscriber<? super Object> subscriber) {
        var events = new SubmissionPublisher<Object>(Runnable::run, 1);
        events.subscribe(subscriber);
        tick(events, 0);
    }

    private void tick(SubmissionPublisher<Object> events, long number) {
        if (events.hasSubscribers()) {
            long next = events.offer(event.apply(number), null) < 0 ? number : number + 1;
            CompletableFuture.delayedExecutor(period.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> tick(events, next));
        }
    }
}
