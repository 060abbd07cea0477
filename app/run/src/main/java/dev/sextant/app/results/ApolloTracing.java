package dev.sextant.app.results;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The timings that a server has put in {@code extensions.tracing}, in Apollo's format. Times are in nanoseconds.
 *
 * @param spans parsing, validation and the first resolvers, in the order of their starts
 * @param resolvers how many resolvers there are in all
 */
public record ApolloTracing(long duration, List<TraceSpan> spans, int resolvers) {
    private static final int MOST_SPANS = 50_000;
    private static final int LONGEST_NAME = 300;

    /** A phase, or one resolver with the path of its value in the data and its schema coordinate. */
    public record TraceSpan(String name, List<Object> path, String field, long start, long duration) {}

    public static boolean isIn(JsonValue response) {
        return resolversIn(response) != null;
    }

    /** Reads what is there; a time that is missing or no number counts as 0. */
    public static ApolloTracing of(JsonValue response) {
        JsonValue tracing = response.nearest(List.of("extensions", "tracing"));
        List<TraceSpan> spans = new ArrayList<>();
        for (String phase : List.of("parsing", "validation")) {
            Optional.ofNullable(tracing.get(phase)).ifPresent(timed -> spans.add(span(phase, List.of(), "", timed)));
        }
        JsonValue resolvers = requireNonNull(resolversIn(response));
        for (JsonValue resolver : resolvers.children()) {
            if (resolver.position() == MOST_SPANS) {
                break;
            }
            List<Object> path = pathOf(resolver);
            String name = path.stream().map(String::valueOf).collect(Collectors.joining("."));
            String field = text(resolver, "parentType") + "." + text(resolver, "fieldName") + ": "
                    + text(resolver, "returnType");
            spans.add(span(name, path, field, resolver));
        }
        spans.sort(Comparator.comparingLong(TraceSpan::start));
        long end = spans.stream()
                .mapToLong(span -> span.start() + span.duration())
                .max()
                .orElse(0);
        return new ApolloTracing(Math.max(end, nanos(tracing, "duration")), List.copyOf(spans), resolvers.size());
    }

    /** How many resolvers are not among the spans. */
    public int leftOut() {
        return Math.max(0, resolvers - MOST_SPANS);
    }

    private static @Nullable JsonValue resolversIn(JsonValue response) {
        JsonValue found = response.find(List.of("extensions", "tracing", "execution", "resolvers"));
        return found != null && found.kind() == JsonValue.Kind.ARRAY ? found : null;
    }

    private static TraceSpan span(String name, List<Object> path, String field, JsonValue timed) {
        return new TraceSpan(name, path, field, nanos(timed, "startOffset"), nanos(timed, "duration"));
    }

    private static List<Object> pathOf(JsonValue resolver) {
        List<Object> path = new ArrayList<>();
        JsonValue steps = resolver.get("path");
        for (JsonValue step : steps == null ? List.<JsonValue>of() : steps.children()) {
            path.add(step.number()
                    .<Object>map(number -> (int) number.doubleValue())
                    .orElseGet(() -> step.text(LONGEST_NAME)));
        }
        return path;
    }

    private static String text(JsonValue owner, String key) {
        JsonValue value = owner.get(key);
        return value == null ? "?" : value.text(LONGEST_NAME);
    }

    private static long nanos(JsonValue owner, String key) {
        return Optional.ofNullable(owner.get(key))
                .flatMap(JsonValue::number)
                .map(number -> (long) Math.max(0, Math.min(number.doubleValue(), Long.MAX_VALUE / 2.0)))
                .orElse(0L);
    }
}
