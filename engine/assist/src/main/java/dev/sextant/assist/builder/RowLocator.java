package dev.sextant.assist.builder;

import dev.sextant.assist.rank.Ranked;
import dev.sextant.assist.rank.Ranking;
import dev.sextant.assist.ways.Way;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds rows by what the text has: the one at an offset, and the nearest one that can take an element. */
final class RowLocator {
    private static final int MOST_STARTS = 200;

    private RowLocator() {}

    /** The rows that hold an offset, from a root down. For a half-typed name the last is the field that fits best. */
    static List<RowSource> at(List<? extends RowSource> roots, int offset) {
        List<RowSource> chain = new ArrayList<>();
        // Under a spread that is within its own fragment there are no rows, so this ends.
        for (Optional<RowSource> next = holding(roots, offset);
                next.isPresent();
                next = holding(next.get().children(), offset)) {
            chain.add(next.get());
        }
        if (!chain.isEmpty() && chain.get(chain.size() - 1) instanceof SelectionHolder scope) {
            scope.selections().stream()
                    .filter(selection -> selection instanceof Field && holds(selection, offset))
                    .findFirst()
                    .flatMap(typed -> bestFit(scope, ((Field) typed).name().value()))
                    .ifPresent(chain::add);
        }
        return chain;
    }

    /** The row of a field or an argument in what is selected already, as near to the caret as can be. */
    static Optional<RowSource> of(SchemaElement element, List<? extends RowSource> roots, int caret) {
        List<RowSource> near = at(roots, caret);
        Collections.reverse(near);
        Deque<RowSource> pending = new ArrayDeque<>(near);
        pending.addAll(roots);
        Set<RowPath> seen = new HashSet<>();
        Set<SelectionSet> searched = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!pending.isEmpty()) {
            // A fragment that is spread in many places is searched once.
            if (pending.remove() instanceof SelectionHolder scope
                    && scope.isTicked()
                    && seen.add(scope.path)
                    && (scope.selectionSet() == null || searched.add(scope.selectionSet()))) {
                List<RowSource> children = scope.children();
                Optional<RowSource> found = children.stream()
                        .flatMap(child -> element instanceof InputValue && child instanceof FieldRow
                                ? Stream.concat(Stream.of(child), arguments(child, element))
                                : Stream.of(child))
                        .filter(child -> child.row().about().coordinate().equals(element.toString()))
                        .findFirst();
                if (found.isPresent()) {
                    return found;
                }
                pending.addAll(children);
            }
        }
        return Optional.empty();
    }

    /** The paths of all that has a selection under a row's root, with how many steps each is from that row. */
    static Map<Way, Integer> selectedPaths(List<? extends RowSource> roots, @Nullable RowPath near) {
        List<String> steps = near == null ? List.of() : near.steps();
        Deque<RowSource> pending = new ArrayDeque<>();
        roots.stream()
                .filter(root -> steps.isEmpty() || root.step().equals(steps.get(0)))
                .forEach(pending::add);
        Map<Way, Integer> paths = new LinkedHashMap<>();
        Set<SelectionSet> searched = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!pending.isEmpty() && paths.size() < MOST_STARTS) {
            if (pending.remove() instanceof SelectionHolder holder && holder.type() instanceof CompositeType type) {
                List<String> own = holder.path.steps();
                int common = (int) IntStream.range(0, Math.min(own.size(), steps.size()))
                        .takeWhile(i -> own.get(i).equals(steps.get(i)))
                        .count();
                if (common == own.size()
                        || (holder.isTicked()
                                && (holder.selectionSet() == null || searched.add(holder.selectionSet())))) {
                    if (!(holder instanceof OperationRow)) {
                        paths.put(new Way(type, own, List.of(), false), own.size() + steps.size() - 2 * common);
                    }
                    holder.children().forEach(common == own.size() ? pending::addFirst : pending::addLast);
                }
            }
        }
        return paths;
    }

    private static Stream<RowSource> arguments(RowSource field, SchemaElement argument) {
        return field.row().name().equals(argument.coordinate().member()) ? field.children().stream() : Stream.empty();
    }

    private static Optional<RowSource> bestFit(SelectionHolder scope, String typed) {
        List<RowSource> fields =
                scope.children().stream().filter(FieldRow.class::isInstance).toList();
        return Ranking.rank(typed, fields, field -> field.row().name()).stream()
                .findFirst()
                .map(Ranked::item);
    }

    private static Optional<RowSource> holding(List<? extends RowSource> sources, int offset) {
        return sources.stream()
                .filter(source -> holds(source.node(), offset))
                .findFirst()
                .map(RowSource.class::cast);
    }

    private static boolean holds(@Nullable Node node, int offset) {
        return node != null && node.start() <= offset && offset <= node.end();
    }
}
