package dev.sextant.peers;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for what another thread or process will bring about. */
public final class Conditions {
    /** Long enough for a busy machine; only a failing test ever waits it out. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private Conditions() {}

    /** Returns once the condition holds, and fails the test if it never does. */
    public static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("Gave up waiting until " + what + ".");
            }
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }
}
