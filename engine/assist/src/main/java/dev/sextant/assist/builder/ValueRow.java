package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a value goes. Under an input object are its fields, and under a list its items. */
abstract class ValueRow extends RowSource implements InputHolder {
    final Type type;
    final @Nullable Value value;

    ValueRow(RowSource above, String step, Type type, @Nullable Value value) {
        super(above.context, above, step);
        this.type = type;
        this.value = value;
    }

    /** Sets the value, given as GraphQL text, writing what holds it too if the text lacks that. */
    abstract TextEdit write(String text);

    String initial() {
        return Literals.initial(type);
    }

    @Override
    final TextEdit tick() {
        return write(initial());
    }

    @Override
    final List<RowSource> children() {
        if (hasRowsInVariables() && value instanceof Variable variable) {
            return VariableValueRow.whole(this, variable.name().value()).children();
        }
        List<RowSource> children = new ArrayList<>();
        if (isExpandable() && type.nullable() instanceof ListType list) {
            for (Value item : items()) {
                children.add(new ListItemRow(this, children.size(), list.item(), item));
            }
            children.add(new ListItemRow(this, children.size(), list.item(), null));
        } else if (isExpandable() && type.nullable() instanceof InputObjectType object) {
            for (InputValue field : object.fields()) {
                ObjectField entry = value instanceof ObjectValue given ? given.field(field.name()) : null;
                if (entry != null || context.offers(field)) {
                    children.add(InputRow.field(this, object, field, entry));
                }
            }
        }
        return children;
    }

    @Override
    Set<Action> actions() {
        return type instanceof NonNullType ? EnumSet.of(Action.VARIABLE) : EnumSet.of(Action.VARIABLE, Action.NULL);
    }

    @Override
    final TextEdit perform(Action action) {
        return write(value instanceof NullValue ? initial() : "null");
    }

    @Override
    public final TextEdit addInput(String name, String text) {
        InputObjectType object = (InputObjectType) type.nullable();
        if (!(value instanceof ObjectValue given)) {
            return write(Literals.object(Literals.entries(object.fields(), Map.of(name, text))));
        }
        if (given.fields().isEmpty() || object.isOneOf()) {
            return write(Literals.object(name + ": " + text));
        }
        return context.splices()
                .appendAfter(given.fields().get(given.fields().size() - 1), ", ", Snippet.of(name + ": " + text));
    }

    @Override
    public final TextEdit removeInput(Node entry) {
        return value instanceof ObjectValue given && given.fields().size() > 1
                ? context.splices().remove(entry)
                : write(Literals.object(""));
    }

    final TextEdit addItem(String text) {
        List<Value> items = items();
        if (value instanceof ObjectValue single) {
            return Edits.join(
                    context.text(),
                    List.of(
                            new TextEdit(single.start(), single.start(), "["),
                            new TextEdit(single.end(), single.end(), ", " + text + "]")));
        }
        return items.isEmpty()
                ? write("[" + text + "]")
                : context.splices().appendAfter(items.get(items.size() - 1), ", ", Snippet.of(text));
    }

    final TextEdit removeItem(Value item) {
        return items().size() > 1 ? context.splices().remove(item) : write("[]");
    }

    /** Whether the value is edited in the rows under this one. A variable, a null or a misfit is edited as a whole. */
    final boolean isExpandable() {
        return type.nullable() instanceof ListType
                ? value == null
                        || value instanceof ListValue
                        || (value instanceof ObjectValue && type.named() instanceof InputObjectType)
                : type.nullable() instanceof InputObjectType && (value == null || value instanceof ObjectValue);
    }

    /** A list of plain values has an editor as well as its rows, so that a long one can be pasted. */
    final @Nullable ValueEditor editor() {
        return value == null || (isExpandable() && type.named() instanceof InputObjectType)
                ? null
                : ValueEditors.of(value, type, context);
    }

    final boolean hasChildren() {
        return isExpandable() || hasRowsInVariables();
    }

    private boolean hasRowsInVariables() {
        return value instanceof Variable && context.variables() != null && VariableValueRow.hasParts(type);
    }

    /** One object where a list is expected is a list of one. */
    private List<Value> items() {
        return value instanceof ListValue list
                ? list.items()
                : value instanceof ObjectValue ? List.of(value) : List.of();
    }
}
