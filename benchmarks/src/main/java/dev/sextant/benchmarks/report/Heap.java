package dev.sextant.benchmarks.report;

import java.lang.management.ManagementFactory;

/** What the heap holds. */
public final class Heap {
    private Heap() {}

    /** The megabytes that are still in use after full collections. */
    public static double megabytes() throws InterruptedException {
        // What a cleaner or a weak listener lets go of in one collection is freed by the next, and the serial
        // collector leaves some dead objects in place in three collections out of four.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 8; i++) {
            Thread.sleep(30);
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least / 1e6;
    }
}
