package dev.sextant.peers;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for what another thread or process will bring about. */
public final class Conditions {
    /** Long enough for a busy machine. Only a failing test waits it out, so {@code -Dsextant.patience=5} fails sooner. */
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("sextant.patience", 60));

    private static final long SHORTEST_PAUSE_NANOS = 1_000_000;
    private static final long LONGEST_PAUSE_NANOS = 20_000_000;

    private Conditions() {}

    /** Returns once the condition holds, and fails the test if it never does. */
    public static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long waited = System.nanoTime() - start;
            if (waited > PATIENCE.toNanos()) {
                throw new AssertionError("Gave up waiting until " + what + ".");
            }
            // Most waits are short, and a long one should leave the processor to what it waits for.
            LockSupport.parkNanos(Math.min(LONGEST_PAUSE_NANOS, SHORTEST_PAUSE_NANOS + waited / 4));
        }
    }
}
