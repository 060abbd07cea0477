package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.ResponseError;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.source.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the field of an operation that a response path stands for, as a pure function. */
public final class PathLocator {
    private PathLocator() {}

    /**
     * The position of the last field along the path that the operation's own text has. For a field in a fragment from
     * another file, that is the one around its spread.
     */
    public static Optional<ResponseError.Position> find(SelectedOperation sent, List<Object> path) {
        OperationDefinition operation = sent.operation();
        if (operation == null) {
            return Optional.empty();
        }
        Map<String, SelectionSet> fragments = new HashMap<>();
        sent.parsed()
                .document()
                .fragments()
                .forEach(each -> fragments.putIfAbsent(each.name().value(), each.selectionSet()));
        List<SelectionSet> level = List.of(operation.selectionSet());
        Optional<Field> found = Optional.empty();
        for (Object step : path) {
            if (step instanceof String key) {
                List<Field> fields = fieldsNamed(key, level, fragments);
                Optional<Field> own = fields.stream()
                        .filter(field -> field.start() < sent.text().length())
                        .findFirst();
                found = own.isPresent() ? own : found;
                level = fields.stream()
                        .flatMap(field -> Stream.ofNullable(field.selectionSet()))
                        .toList();
            }
        }
        return found.map(field -> new Location(sent.parsed().source(), field.start(), field.start()))
                .map(place -> new ResponseError.Position(place.line(), place.column()));
    }

    private static List<Field> fieldsNamed(String key, List<SelectionSet> level, Map<String, SelectionSet> fragments) {
        List<Field> fields = new ArrayList<>();
        Set<String> spread = new HashSet<>();
        Deque<SelectionSet> waiting = new ArrayDeque<>(level);
        while (!waiting.isEmpty()) {
            for (Selection selection : waiting.remove().selections()) {
                if (selection instanceof Field field && field.responseName().equals(key)) {
                    fields.add(field);
                } else if (selection instanceof InlineFragment inline) {
                    waiting.add(inline.selectionSet());
                } else if (selection instanceof FragmentSpread named
                        && spread.add(named.name().value())) {
                    Optional.ofNullable(fragments.get(named.name().value())).ifPresent(waiting::add);
                }
            }
        }
        return fields;
    }
}
