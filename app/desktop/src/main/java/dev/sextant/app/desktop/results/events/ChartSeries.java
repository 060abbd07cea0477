package dev.sextant.app.desktop.results.events;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.client.json.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One numeric field across events, downsampled to what a chart can show.
 *
 * @param fields the paths, from {@code data}, of the numbers in the latest events
 * @param field the one of them that the points are of; empty if there is none
 * @param points in the order of time, with the highest and the lowest of any stretch among them
 */
record ChartSeries(List<List<Object>> fields, List<Object> field, List<DataPoint> points) {
    private static final int STRETCHES = 400;
    private static final int SEARCHED_EVENTS = 20;
    private static final int MOST_FIELDS = 100;
    private static final int MOST_CHILDREN = 50;

    /** A value as a chart needs it, and as it was received. */
    record DataPoint(Instant time, double value, String text) {}

    /** The series of the wanted field, or of the first if none is wanted or no event has it. */
    static ChartSeries of(List<ReceivedResponse> events, List<Object> wanted) {
        Set<List<Object>> fields = new LinkedHashSet<>();
        for (ReceivedResponse event : events.subList(Math.max(0, events.size() - SEARCHED_EVENTS), events.size())) {
            collect(event.dataAt(List.of()), fields);
        }
        List<Object> field = wanted;
        List<DataPoint> points = wanted.isEmpty() ? List.of() : pointsOf(events, wanted);
        if (points.isEmpty() && !fields.isEmpty()) {
            field = fields.iterator().next();
            points = pointsOf(events, field);
        }
        return new ChartSeries(List.copyOf(fields), points.isEmpty() ? List.of() : field, thinned(points));
    }

    static String nameOf(List<Object> field) {
        return Messages.shortened(field.stream().map(String::valueOf).collect(Collectors.joining(".")));
    }

    DataPoint lowest() {
        return Collections.min(points, Comparator.comparingDouble(DataPoint::value));
    }

    DataPoint highest() {
        return Collections.max(points, Comparator.comparingDouble(DataPoint::value));
    }

    DataPoint latest() {
        return points.get(points.size() - 1);
    }

    private static void collect(JsonValue value, Set<List<Object>> fields) {
        if (value.kind() == JsonValue.Kind.NUMBER && value.path().get(0).equals("data")) {
            fields.add(value.path().subList(1, value.depth()));
        }
        for (JsonValue child : value.children()) {
            if (fields.size() == MOST_FIELDS || child.position() == MOST_CHILDREN) {
                return;
            }
            collect(child, fields);
        }
    }

    private static List<DataPoint> pointsOf(List<ReceivedResponse> events, List<Object> field) {
        List<DataPoint> points = new ArrayList<>();
        for (ReceivedResponse event : events) {
            JsonValue value = event.dataAt(field);
            if (value.depth() == field.size() + 1) {
                // Half the range of a double, so that the distance between two values is one too.
                value.number()
                        .map(BigDecimal::doubleValue)
                        .filter(number -> Math.abs(number) < Double.MAX_VALUE / 4)
                        .ifPresent(number -> points.add(new DataPoint(event.arrived(), number, value.text(30))));
            }
        }
        return points;
    }

    private static List<DataPoint> thinned(List<DataPoint> points) {
        int length = points.size() / STRETCHES + 1;
        BitSet kept = new BitSet();
        for (int start = 0; start < points.size(); start += length) {
            int low = start;
            int high = start;
            for (int i = start; i < Math.min(points.size(), start + length); i++) {
                low = points.get(i).value() < points.get(low).value() ? i : low;
                high = points.get(i).value() > points.get(high).value() ? i : high;
            }
            IntStream.of(0, low, high, points.size() - 1).forEach(kept::set);
        }
        return kept.stream().mapToObj(points::get).toList();
    }
}
