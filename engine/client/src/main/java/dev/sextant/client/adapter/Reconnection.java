package dev.sextant.client.adapter;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.call.EventStream;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one subscription going across lost connections. */
final class Reconnection {
    private static final Set<Kind> PASSING =
            EnumSet.of(Kind.CUT_SHORT, Kind.UNREACHABLE, Kind.UNKNOWN_HOST, Kind.TIMED_OUT, Kind.UNAVAILABLE);
    private static final int LONGEST_WAIT_IN_FIRST_WAITS = 30;
    private static final double JITTER = 0.2;

    private final EventStream stream;
    private final Duration firstWait;
    private final Duration longestWait;
    private volatile Duration wait;
    private volatile @Nullable Duration acceptedAt;
    private volatile boolean wasAccepted;

    Reconnection(EventStream stream, Duration firstWait) {
        this.stream = stream;
        this.firstWait = firstWait;
        this.longestWait = firstWait.multipliedBy(LONGEST_WAIT_IN_FIRST_WAITS);
        this.wait = firstWait;
    }

    /** Blocks until the stream has ended. Only subscriptions are ever accepted, so nothing else is sent again. */
    void run(Adapter adapter, Request request) {
        while (!stream.hasEnded()) {
            acceptedAt = null;
            var end = new CompletableFuture<ResponseEvent.End>();
            stream.onEnd(adapter.send(request, event -> relay(event, end))::cancel);
            if (wasLost(end.join()) && end.join() instanceof ResponseEvent.Failed failed) {
                pause(failed.failure());
            } else {
                stream.emit(end.join());
            }
        }
    }

    private boolean wasLost(ResponseEvent.End end) {
        return wasAccepted
                && end instanceof ResponseEvent.Failed failed
                && PASSING.contains(failed.failure().kind());
    }

    private void relay(ResponseEvent event, CompletableFuture<ResponseEvent.End> end) {
        if (event instanceof ResponseEvent.End last) {
            end.complete(last);
            return;
        }
        if (event instanceof ResponseEvent.Accepted) {
            wasAccepted = true;
            acceptedAt = stream.elapsed();
        } else if (event instanceof ResponseEvent.Received) {
            wait = firstWait;
        }
        stream.emit(event);
    }

    /** A server that accepts and at once hangs up is not asked any faster than one that is down. */
    private void pause(ClientException cause) {
        Duration since = acceptedAt;
        Duration base = since != null && stream.elapsed().minus(since).compareTo(longestWait) > 0 ? firstWait : wait;
        wait = Collections.min(List.of(base.multipliedBy(2), longestWait));
        // Clients that lost the same server should not all come back at the same moment.
        long nanos = (long)
                (base.toNanos() * (1 - JITTER * ThreadLocalRandom.current().nextDouble()));
        stream.emit(new ResponseEvent.Interrupted(cause, Duration.ofNanos(nanos)));
        var rested = new CompletableFuture<Boolean>();
        stream.onEnd(() -> rested.complete(false));
        rested.completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS).join();
    }
}
