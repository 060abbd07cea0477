package dev.sextant.assist.fix;

import dev.sextant.assist.internal.Blocks;
import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import java.util.List;
import java.util.stream.Stream;

/** Fixes for fields and their selection sets. */
final class SelectionFixes {
    private static final int MOST_TYPES = 5;

    private SelectionFixes() {}

    static Stream<Fix> unknownField(Problem problem) {
        return problem.at(0, Field.class).flatMap(cursor -> {
            Field field = (Field) cursor.node();
            Stream<Fix> narrower = Stream.ofNullable(cursor.parentType())
                    .flatMap(parent -> parent.possibleTypes().stream())
                    .filter(type -> type.field(field.name().value()) != null)
                    .limit(MOST_TYPES)
                    .map(type -> Fix.of("Select it inside \"... on " + type + "\"", wrap(problem.text(), field, type)));
            Stream<Fix> removal = Stream.ofNullable(cursor.nearest(SelectionSet.class))
                    .filter(set -> set.selections().size() > 1)
                    .map(set -> Fix.of(
                            "Remove \"" + field.name() + "\"", problem.splices().remove(field)));
            return Stream.concat(narrower, removal);
        });
    }

    static Stream<Fix> subfields(Problem problem) {
        Stream<Fix> additions = problem.at(0, Field.class)
                .flatMap(cursor -> Stream.ofNullable(cursor.type())
                        .map(type -> firstLeaf(type.named()))
                        .map(leaf -> {
                            TextEdit edit = problem.splices().addBraces(cursor.node(), Snippet.of(leaf));
                            int caret = edit.start() + edit.replacement().indexOf(leaf) + leaf.length();
                            return Fix.of("Add the selection { " + leaf + " }", new CaretEdit(edit, caret));
                        }));
        Stream<Fix> removals = problem.at(0, SelectionSet.class)
                .flatMap(set -> Stream.ofNullable(set.nearest(Field.class))
                        .map(field -> Fix.of(
                                "Remove the selection",
                                problem.splices()
                                        .removeBlock(
                                                field.start(),
                                                set.node().start(),
                                                set.node().end()))));
        return Stream.concat(additions, removals);
    }

    /** The places are the fields on one side and then those on the other, so the last is a field that conflicts. */
    static Stream<Fix> alias(Problem problem) {
        return problem.node(problem.diagnostic().locations().size() - 1, Field.class)
                .map(field -> {
                    String alias = Nodes.freeName(
                            field.responseName(),
                            Nodes.under(problem.parsed().document(), Field.class).stream()
                                    .map(Field::responseName)
                                    .toList());
                    TextEdit edit = new TextEdit(field.start(), field.name().start(), alias + ": ");
                    return Fix.of(
                            "Give one the alias \"" + alias + "\"",
                            new CaretEdit(edit, field.start() + alias.length()));
                });
    }

    /** The field that best tells one value of a type from another, of those that need nothing more. */
    static String firstLeaf(NamedType type) {
        List<String> leaves = type instanceof CompositeType composite
                ? composite.fields().stream()
                        .filter(field -> field.type().isLeaf()
                                && !field.isDeprecated()
                                && field.arguments().stream().noneMatch(InputValue::isRequired))
                        .map(OutputField::name)
                        .toList()
                : List.of();
        return Stream.concat(Stream.of("id", "name").filter(leaves::contains), leaves.stream())
                .findFirst()
                .orElse("__typename");
    }

    private static TextEdit wrap(String text, Field field, CompositeType type) {
        Layout layout = new Layout(text);
        String indent = layout.indent(field.start());
        Snippet wrapped = new Snippet(
                "... on " + type, Snippet.of(Blocks.reindent(text, Span.of(field), indent + layout.step())));
        return new TextEdit(
                field.start(),
                field.end(),
                layout.startsLine(field.start()) ? wrapped.onLines(indent, layout.step()) : wrapped.onOneLine());
    }
}
