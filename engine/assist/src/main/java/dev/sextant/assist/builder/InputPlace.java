package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An argument, or a field of an input object. */
final class InputPlace extends Place implements InputHolder {
    private final InputHolder holder;
    private final String coordinate;
    private final InputValue input;
    private final @Nullable Given given;

    /** An argument or an object field in the text, and its value. */
    record Given(Node entry, Value value) {}

    <H extends Place & InputHolder> InputPlace(H holder, String coordinate, InputValue input, @Nullable Given given) {
        super(holder.page, holder, input.name() + ":");
        this.holder = holder;
        this.coordinate = coordinate;
        this.input = input;
        this.given = given;
    }

    Type type() {
        return input.type();
    }

    @Override
    Row row() {
        boolean expandable = objectType() != null;
        ValueEditor editor = given == null || expandable ? null : Values.editor(given.value(), type());
        Row.About about = new Row.About(
                coordinate, type().toString(), input.isRequired(), input.description(), input.deprecationReason());
        return new Row(path, Row.Kind.INPUT, "", input.name(), isTicked(), expandable, about, editor);
    }

    @Override
    List<Place> children() {
        InputObjectType type = objectType();
        if (type == null) {
            return List.of();
        }
        ObjectValue object = object();
        List<Place> children = new ArrayList<>();
        for (InputValue field : type.fields()) {
            ObjectField entry = object == null ? null : object.field(field.name());
            children.add(new InputPlace(
                    this,
                    type.name() + "." + field.name(),
                    field,
                    entry == null ? null : new Given(entry, entry.value())));
        }
        return children;
    }

    @Override
    boolean isTicked() {
        return given != null;
    }

    @Override
    TextEdit tick() {
        return write(Literals.initial(input));
    }

    @Override
    TextEdit untick() {
        return holder.removeInput(requireNonNull(given).entry());
    }

    /** Sets the value, given as GraphQL text. */
    TextEdit write(String value) {
        if (given == null) {
            return holder.addInput(input.name(), value);
        }
        return given.value() instanceof MissingValue
                ? page.splices().replace(given.entry(), Snippet.of(input.name() + ": " + value))
                : page.splices().replace(given.value(), Snippet.of(value));
    }

    @Override
    public TextEdit addInput(String name, String value) {
        InputObjectType type = requireNonNull(objectType());
        ObjectValue object = object();
        if (object == null || object.fields().isEmpty() || type.isOneOf()) {
            List<InputValue> fields = object == null
                    ? List.copyOf(type.fields())
                    : type.fields().stream()
                            .filter(field -> field.name().equals(name))
                            .toList();
            return write(Literals.object(Literals.entries(fields, Map.of(name, value))));
        }
        return page.splices()
                .appendAfter(object.fields().get(object.fields().size() - 1), ", ", Snippet.of(name + ": " + value));
    }

    @Override
    public TextEdit removeInput(Node entry) {
        return requireNonNull(object()).fields().size() > 1 ? page.splices().remove(entry) : write(Literals.object(""));
    }

    /** The input object whose fields are the rows under this one; null if the value is edited as a whole. */
    private @Nullable InputObjectType objectType() {
        return type().nullable() instanceof InputObjectType type && (given == null || object() != null) ? type : null;
    }

    private @Nullable ObjectValue object() {
        return given != null && given.value() instanceof ObjectValue object ? object : null;
    }
}
