package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NonNullType;
import org.jspecify.annotations.Nullable;

/** An argument, or a field of an input object. */
final class InputRow extends ValueRow {
    private final InputHolder holder;
    private final Row.Kind kind;
    private final InputValue input;
    private final @Nullable Node entry;

    private <H extends RowSource & InputHolder> InputRow(
            H holder, Row.Kind kind, InputValue input, @Nullable Node entry, @Nullable Value value) {
        super(
                holder,
                input.name() + ":",
                kind == Row.Kind.ALTERNATIVE ? new NonNullType(input.type().nullable()) : input.type(),
                value);
        this.holder = holder;
        this.kind = kind;
        this.input = input;
        this.entry = entry;
    }

    static InputRow argument(FieldRow field, InputValue input, @Nullable Argument given) {
        return new InputRow(field, Row.Kind.INPUT, input, given, given == null ? null : given.value());
    }

    /** The one field that a {@code @oneOf} object has cannot be null, whatever its type says. */
    static InputRow field(ValueRow object, InputObjectType type, InputValue input, @Nullable ObjectField given) {
        Row.Kind kind = type.isOneOf() ? Row.Kind.ALTERNATIVE : Row.Kind.INPUT;
        return new InputRow(object, kind, input, given, given == null ? null : given.value());
    }

    @Override
    Row row() {

        return rowOf(kind, "", input.name(), hasChildren(), about(input), editor());
    }

    @Override
    @Nullable
    Node node() {
        return entry;
    }

    @Override
    String initial() {
        return Literals.initial(input);
    }

    @Override
    TextEdit untick() {
        return holder.removeInput(requireNonNull(entry));
    }

    @Override
    TextEdit write(String text) {
        if (entry == null || value == null) {
            return holder.addInput(input.name(), text);
        }
        return value instanceof MissingValue
                ? context.splices().replace(entry, Snippet.of(input.name() + ": " + text))
                : context.splices().replace(value, Snippet.of(text));
    }

    static Row.About about(InputValue input) {
        return new Row.About(
                input.coordinate().toString(),
                input.type().toString(),
                input.isRequired(),
                input.description(),
                input.deprecationReason());
    }
}
