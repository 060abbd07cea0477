package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.Type;
import org.jspecify.annotations.Nullable;

/** An {@code @include} or a {@code @skip} that the text has, with the value of its {@code if}. */
final class ConditionRow extends ValueRow {
    private final SelectionRow selection;
    private final SchemaDirective defined;
    private final Directive node;

    ConditionRow(SelectionRow selection, SchemaDirective defined, Type type, Directive node) {
        super(selection, "@" + defined.name(), type, valueOf(node));
        this.selection = selection;
        this.defined = defined;
        this.node = node;
    }

    @Override
    Row row() {
        Row.About about = new Row.About(step(), type.toString(), false, defined.description(), null);
        return rowOf(Row.Kind.CONDITION, "", step(), false, about, editor());
    }

    @Override
    Node node() {
        return node;
    }

    @Override
    TextEdit untick() {
        return selection.remove(node);
    }

    @Override
    TextEdit write(String text) {
        return value == null || value instanceof MissingValue
                ? context.splices().replace(node, Snippet.of(step() + "(if: " + text + ")"))
                : context.splices().replace(value, Snippet.of(text));
    }

    /** Such as {@code includeShips}. */
    String variableName() {
        String name = selection.row().name();
        return name.isEmpty()
                ? defined.name()
                : defined.name() + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static @Nullable Value valueOf(Directive directive) {
        Argument condition = directive.argument("if");
        return condition == null ? null : condition.value();
    }
}
