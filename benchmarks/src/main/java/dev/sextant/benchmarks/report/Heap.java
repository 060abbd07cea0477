package dev.sextant.benchmarks.report;

import java.lang.management.ManagementFactory;

/** What the heap holds. */
public final class Heap {
    private Heap() {}

    /** The megabytes that are still in use after full collections. */
    public static double megabytes() throws InterruptedException {
        // What a cleaner or a weak listener lets go of in one collection is freed by the next.
        for (int i = 0; i < 4; i++) {
            Thread.sleep(50);
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
