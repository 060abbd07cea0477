package dev.sextant.core.print;

import static dev.sextant.core.print.Doc.EMPTY;
import static dev.sextant.core.print.Doc.concat;
import static dev.sextant.core.print.Doc.text;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.VariableDefinition;
import org.jspecify.annotations.Nullable;

/** Lays out operations, fragments and their selections. */
final class OperationLayout {
    private final Trivia trivia;
    private final Sequences sequences;
    private final ValueLayout values;

    OperationLayout(Trivia trivia, Sequences sequences, ValueLayout values) {
        this.trivia = trivia;
        this.sequences = sequences;
        this.values = values;
    }

    Doc operation(OperationDefinition operation) {
        if (isShorthand(operation)) {
            return selectionSet(operation.selectionSet());
        }
        String name = operation.name() != null
                ? " " + operation.name()
                : operation.variables().isEmpty() ? "" : " ";
        return concat(
                values.description(operation.description()),
                text(operation.kind().keyword() + name),
                sequences.parenthesized(operation.variables(), false, this::variable),
                values.directives(operation),
                body(operation.selectionSet()));
    }

    Doc fragment(FragmentDefinition fragment) {
        return concat(
                values.description(fragment.description()),
                text("fragment " + fragment.name() + " on " + fragment.typeCondition()),
                values.directives(fragment),
                body(fragment.selectionSet()));
    }

    Doc variable(VariableDefinition variable) {
        return concat(
                values.description(variable.description()),
                text("$" + variable.variable().name() + ": " + variable.type()),
                values.defaultValue(variable.defaultValue()),
                values.directives(variable));
    }

    Doc selectionSet(SelectionSet set) {
        return sequences.block(set.selections(), this::selection);
    }

    Doc selection(Selection selection) {
        if (selection instanceof Field field) {
            String name = field.alias() == null ? field.name().value() : field.alias() + ": " + field.name();
            return concat(
                    text(name),
                    values.arguments(field.arguments()),
                    values.directives(field),
                    body(field.selectionSet()));
        }
        if (selection instanceof InlineFragment inline) {
            String head = inline.typeCondition() == null ? "..." : "... on " + inline.typeCondition();
            return concat(text(head), values.directives(inline), body(inline.selectionSet()));
        }
        return concat(text("..." + ((FragmentSpread) selection).name()), values.directives(selection));
    }

    private Doc body(@Nullable SelectionSet set) {
        return set == null ? EMPTY : concat(text(" "), sequences.unlessIgnored(set, this::selectionSet));
    }

    boolean isShorthand(OperationDefinition operation) {
        if (trivia.hasSource()) {
            return trivia.startsWith(operation, "{");
        }
        return operation.kind() == OperationKind.QUERY
                && operation.name() == null
                && operation.description() == null
                && operation.variables().isEmpty()
                && operation.directives().isEmpty();
    }
}
