package dev.sextant.app.desktop.state.runs;

import dev.sextant.client.WireEvent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one request has sent and received: the first lines and the latest. Any thread may add to it. */
public final class RequestLog {
    static final int KEPT_FIRST = 200;
    static final int KEPT_LATEST = 1_000;

    private final List<RequestLogLine> first = new ArrayList<>();
    private final Deque<RequestLogLine> latest = new ArrayDeque<>();
    private final Map<WireEvent.Phase, Duration> timings = new EnumMap<>(WireEvent.Phase.class);
    private long dropped;

    /**
     * A snapshot of the log.
     *
     * @param timings those of the last HTTP exchange, in the order of their phases
     * @param dropped how many lines are missing from the middle
     */
    public record LogSnapshot(List<RequestLogLine> lines, Map<WireEvent.Phase, Duration> timings, long dropped) {
        static final LogSnapshot EMPTY = new LogSnapshot(List.of(), Map.of(), 0);
    }

    synchronized void add(WireEvent event) {
        if (event instanceof WireEvent.Started) {
            timings.clear();
        } else if (event instanceof WireEvent.Timed timed) {
            timings.merge(timed.phase(), timed.duration(), Duration::plus);
        }
        add(RequestLogLine.of(event));
    }

    synchronized void add(List<RequestLogLine> lines) {
        for (RequestLogLine line : lines) {
            (first.size() < KEPT_FIRST ? first : latest).add(line);
            if (latest.size() > KEPT_LATEST) {
                latest.removeFirst();
                dropped++;
            }
        }
    }

    synchronized LogSnapshot view() {
        return new LogSnapshot(
                Stream.concat(first.stream(), latest.stream()).toList(), new EnumMap<>(timings), dropped);
    }
}
