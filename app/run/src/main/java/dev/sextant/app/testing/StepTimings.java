package dev.sextant.app.testing;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.SynchronizedHistogram;

/** The response times of each step, over all its runs. */
public final class StepTimings {
    private final Map<TimedStep, Histogram> histograms =
            new ConcurrentSkipListMap<>(Comparator.comparing(TimedStep::file).thenComparingInt(TimedStep::number));

    /** A step of a file. */
    public record TimedStep(String file, int number, String name) {}

    /** The times of one step, to three significant digits. */
    public record Percentiles(TimedStep step, long runs, Duration median, Duration p95, Duration p99) {}

    public void add(TestFile file, TestStep step, Duration elapsed) {
        histograms
                .computeIfAbsent(
                        new TimedStep(file.name(), step.number(), step.name()), any -> new SynchronizedHistogram(3))
                .recordValue(elapsed.toNanos() / 1_000);
    }

    public List<Percentiles> all() {
        return histograms.entrySet().stream()
                .map(each -> new Percentiles(
                        each.getKey(),
                        each.getValue().getTotalCount(),
                        at(each.getValue(), 50),
                        at(each.getValue(), 95),
                        at(each.getValue(), 99)))
                .toList();
    }

    private static Duration at(Histogram microseconds, double percentile) {
        return Duration.ofNanos(microseconds.getValueAtPercentile(percentile) * 1_000);
    }
}
