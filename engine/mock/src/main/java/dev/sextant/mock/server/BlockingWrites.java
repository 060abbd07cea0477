package dev.sextant.mock.server;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for writes. That slows an operation down to its reader, so that nothing piles up. */
final class BlockingWrites {
    /** How often a silent connection is shown to be alive. */
    static final Duration HEARTBEAT = Duration.ofSeconds(12);

    private BlockingWrites() {}

    /** Whether the write was done in time. If not, the client is gone or does not read, and is to be dropped. */
    static boolean succeed(Future<?> write, Duration patience) {
        try {
            write.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
