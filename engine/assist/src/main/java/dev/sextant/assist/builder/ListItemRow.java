package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An item of a list, or the one to be added after the last. */
final class ListItemRow extends ValueRow {
    private final ValueRow list;

    ListItemRow(ValueRow list, int index, Type type, @Nullable Value value) {
        super(list, "[" + index + "]", type, value);
        this.list = list;
    }

    @Override
    Row row() {
        Row.About whole = list.row().about();
        Row.About about = new Row.About(whole.coordinate(), type.toString(), false, whole.description(), null);
        return rowOf(Row.Kind.ITEM, "", step(), hasChildren(), about, editor());
    }

    @Override
    @Nullable
    Node node() {
        return value;
    }

    @Override
    TextEdit untick() {
        return list.removeItem(requireNonNull(value));
    }

    @Override
    TextEdit write(String text) {
        return value == null ? list.addItem(text) : context.splices().replace(value, Snippet.of(text));
    }

    @Override
    Set<Action> actions() {
        return type instanceof NonNullType ? Set.of() : Set.of(Action.NULL);
    }
}
