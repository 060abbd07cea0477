package dev.sextant.benchmarks.growth;

import dev.sextant.benchmarks.report.Samples;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;

/** Times a job in batches, and keeps count of the garbage collector's part. */
final class Timer {
    private final Callable<?> job;
    private final int batch;
    private final Samples samples = new Samples();
    private double totalMillis;
    private long collectorMillis;

    Timer(Callable<?> job, int batch) {
        this.job = job;
        this.batch = batch;
    }

    void run(boolean counted) throws Exception {
        long collected = collectedMillis();
        long start = System.nanoTime();
        for (int i = 0; i < batch; i++) {
            job.call();
        }
        if (counted) {
            double millis = Samples.millisSince(start);
            samples.add(millis / batch);
            totalMillis += millis;
            collectorMillis += collectedMillis() - collected;
        }
    }

    double medianMillis() {
        return samples.median();
    }

    long collectorPercent() {
        return Math.round(100 * collectorMillis / totalMillis);
    }

    private static long collectedMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }
}
