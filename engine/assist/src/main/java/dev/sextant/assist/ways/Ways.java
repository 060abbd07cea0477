package dev.sextant.assist.ways;

import dev.sextant.assist.rank.Ranked;
import dev.sextant.assist.search.SchemaSearch;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.InterfaceType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The best few ways to everything in a schema. Short ways come first, and those with few required arguments; ways
 * through a deprecated field or {@code node(id:)} come last. Immutable, and worth keeping for as long as the schema.
 */
public final class Ways {
    private static final int PER_TYPE = 8;
    private static final int PER_TARGET_AMONG_MANY = 2;
    private static final int MOST_TARGETS = 300;
    /** A short continuation of a selection costs this much less, and so comes before all other ways. */
    private static final int HEAD_START = 10_000;

    /** The cost of each step between the caret and the selection that a way continues. A field costs 10. */
    private static final int PER_STEP_AWAY = 4;

    /** What a short continuation adds at most: a connection, its nodes and a fragment on one of a few types. */
    private static final int LONGEST_SHORT_CONTINUATION = 36;

    private static final Comparator<Route> CHEAPEST = Comparator.comparingInt(Route::cost);

    private final Schema schema;
    private final Map<NamedType, List<Route>> routes = new HashMap<>();

    private record Found(Route route, Ranked<SchemaElement> target) {}

    private Ways(Schema schema) {
        this.schema = schema;
    }

    /** Works out the ways: Dijkstra's search, in which each type may be reached several times. */
    public static Ways of(Schema schema) {
        Ways ways = new Ways(schema);
        // Routes of one cost keep the order of the schema, so that the result does not depend on chance.
        TreeMap<Integer, Deque<Route>> open = new TreeMap<>();
        Consumer<Route> offer = route ->
                open.computeIfAbsent(route.cost(), cost -> new ArrayDeque<>()).add(route);
        for (OperationKind kind : OperationKind.values()) {
            Optional.ofNullable(schema.rootType(kind)).ifPresent(root -> offer.accept(Route.from(kind, root)));
        }
        while (!open.isEmpty()) {
            for (Route route : open.pollFirstEntry().getValue()) {
                if (ways.wants(route)) {
                    ways.routes
                            .computeIfAbsent(route.type(), type -> new ArrayList<>())
                            .add(route);
                    onwards(route).filter(ways::wants).forEach(offer);
                }
            }
        }
        return ways;
    }

    /**
     * The same ways, and those that continue a selection. Short continuations come before all others; a long one competes by what it adds.
     *
     * @param selected the paths that are written, each with its type as the target, and how many steps each is from the caret
     */
    public Ways continuing(Map<Way, Integer> selected) {
        record Open(Route route, int start, int order) {}
        Queue<Open> open =
                new PriorityQueue<>(Comparator.comparing(Open::route, CHEAPEST).thenComparingInt(Open::order));
        AtomicInteger order = new AtomicInteger();
        selected.forEach((way, distance) -> open.add(new Open(
                Route.after(way, distance * PER_STEP_AWAY), distance * PER_STEP_AWAY, order.getAndIncrement())));
        Ways all = new Ways(schema);
        while (!open.isEmpty()) {
            Open next = open.remove();
            Route route = next.route();
            int added = route.cost() - next.start();
            if (added == 0 || all.reached(route.type()).size() < PER_TARGET_AMONG_MANY) {
                all.routes
                        .computeIfAbsent(route.type(), type -> new ArrayList<>())
                        .add(added <= LONGEST_SHORT_CONTINUATION ? route.cheaperBy(HEAD_START) : route);
                onwards(route)
                        .filter(onward -> all.reached(onward.type()).size() < PER_TARGET_AMONG_MANY
                                && !onward.isLastResortAfter(route)
                                && !onward.loops())
                        .forEach(onward -> open.add(new Open(onward, next.start(), order.getAndIncrement())));
            }
        }
        routes.forEach((type, own) ->
                all.routes.computeIfAbsent(type, any -> new ArrayList<>()).addAll(own));
        return all;
    }

    /** The schema that these ways are in. */
    public Schema schema() {
        return schema;
    }

    /** The ways to a field, an argument of one, or a type that has fields to select; the best first. */
    public List<Way> to(SchemaElement target) {
        return routesTo(target).stream().map(route -> route.to(target)).toList();
    }

    /** The ways to the fields and types that fit a query such as {@code title} or {@code Issue.title}. */
    public List<Way> find(String query, int limit) {
        List<Ranked<SchemaElement>> targets = SchemaSearch.find(schema, query).stream()
                .filter(hit -> hit.item() instanceof OutputField || hit.item() instanceof CompositeType)
                .limit(MOST_TARGETS)
                .toList();
        List<Found> found = new ArrayList<>();
        for (Ranked<SchemaElement> target : targets) {
            boolean best = target.equals(targets.get(0));
            boolean alone = targets.size() == 1
                    || query.contains(".")
                    || targets.get(0).match().compareTo(targets.get(1).match()) < 0;
            routesTo(target.item()).stream()
                    .limit(best && alone ? PER_TYPE : PER_TARGET_AMONG_MANY)
                    .forEach(route -> found.add(new Found(route, target)));
        }
        Comparator<Found> byFit = Comparator.comparing(each -> each.target().match());
        if (query.contains(".") && !targets.isEmpty()) {
            byFit = byFit.thenComparing(each -> !each.target().equals(targets.get(0)));
        }
        Set<List<String>> seen = new HashSet<>();
        return found.stream()
                .sorted(byFit.thenComparing(Found::route, CHEAPEST))
                .map(each -> each.route().to(each.target().item()))
                .filter(way -> seen.add(way.steps()))
                .limit(limit)
                .toList();
    }

    private boolean wants(Route route) {
        return route.type() instanceof CompositeType && reached(route.type()).size() < PER_TYPE && !route.loops();
    }

    private List<Route> reached(NamedType type) {
        return routes.getOrDefault(type, List.of());
    }

    private static Stream<Route> onwards(Route route) {
        CompositeType type = (CompositeType) route.type();
        Stream<Route> narrowed = type instanceof ObjectType
                ? Stream.empty()
                : type.possibleTypes().stream().map(route::narrowedTo);
        return Stream.concat(
                type.fields().stream().filter(field -> !field.type().isLeaf()).map(route::through), narrowed);
    }

    private List<Route> routesTo(SchemaElement target) {
        SchemaCoordinate at = target.coordinate();
        Stream<Route> all = Stream.empty();
        if (target instanceof CompositeType type) {
            all = standIns(type).flatMap(each -> reached(each).stream()).filter(route -> route.before() != null);
        } else if (target instanceof OutputField field) {
            all = standIns(field.owner())
                    .map(type -> type.field(field.name()))
                    .filter(Objects::nonNull)
                    .flatMap(same -> reached(same.owner()).stream()
                            .filter(route -> same.equals(field) || route.field() != null)
                            .map(route -> route.through(same)));
        } else if (target instanceof InputValue argument
                && schema.find(new SchemaCoordinate(at.directive(), at.name(), at.member(), null))
                        instanceof OutputField field) {
            all = routesTo(field).stream().map(route -> route.withArgument(argument));
        }
        Set<List<String>> seen = new HashSet<>();
        return all.sorted(CHEAPEST)
                .filter(route -> seen.add(route.to(target).steps()))
                .limit(PER_TYPE)
                .toList();
    }

    /** A type, and for an interface the objects that implement it: often no field has the interface as its type. */
    private static Stream<CompositeType> standIns(CompositeType type) {
        return type instanceof InterfaceType
                ? Stream.concat(Stream.of(type), type.possibleTypes().stream())
                : Stream.of(type);
    }
}
