package dev.sextant.assist.builder;

import dev.sextant.core.schema.CompositeType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the first thing to select on a field that needs a selection, so that what was added can be run at once. */
final class DefaultSelections {
    private static final List<String> TELLING = List.of("name", "title", "login", "id");

    private DefaultSelections() {}

    /** A leaf under a field that lacks its selection; in a connection, one of its nodes. Empty for any other row. */
    static Optional<RowSource> under(RowSource source) {
        if (!(source instanceof FieldRow field
                && field.type() instanceof CompositeType
                && field.selectionSet() == null)) {
            return Optional.empty();
        }
        FieldRow holder = child(field, "nodes")
                .or(() -> child(field, "edges").flatMap(edges -> child(edges, "node")))
                .filter(nodes -> nodes.type() instanceof CompositeType)
                .orElse(field);
        List<FieldRow> leaves = fieldsOf(holder)
                .filter(leaf -> !(leaf.type() instanceof CompositeType))
                .toList();
        return Stream.of(
                        TELLING.stream()
                                .flatMap(name -> leaves.stream()
                                        .filter(leaf -> leaf.step().equals(name))),
                        leaves.stream().filter(leaf -> !leaf.step().startsWith("__")),
                        leaves.stream())
                .<RowSource>flatMap(choices -> choices)
                .findFirst();
    }

    private static Optional<FieldRow> child(FieldRow parent, String name) {
        return fieldsOf(parent).filter(field -> field.step().equals(name)).findFirst();
    }

    private static Stream<FieldRow> fieldsOf(FieldRow parent) {
        return parent.children().stream()
                .flatMap(child ->
                        child instanceof FieldRow field && field.isPlain() ? Stream.of(field) : Stream.empty());
    }
}
