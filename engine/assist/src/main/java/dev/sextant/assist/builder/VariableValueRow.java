package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Node;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A part of a variable's value, at any depth. Its edits are of the variables' JSON, not of the document. */
final class VariableValueRow extends RowSource {
    private final String json;
    private final @Nullable VariableValueRow parent;
    private final String key;
    private final Type type;
    private final Row.About about;
    private final @Nullable InputValue input;
    private final @Nullable JsonNode value;

    private VariableValueRow(
            RowSource above,
            String step,
            @Nullable VariableValueRow parent,
            String key,
            Type type,
            Row.About about,
            @Nullable InputValue input,
            @Nullable JsonNode value) {
        super(above.context, above, step);
        this.json = requireNonNull(context.variables());
        this.parent = parent;
        this.key = key;
        this.type = type;
        this.about = about;
        this.input = input;
        this.value = value;
    }

    /** The variable's value as a whole. It stands in for the row that uses the variable, and has the same path. */
    static VariableValueRow whole(ValueRow use, String name) {
        JsonNode value = JsonReader.read(requireNonNull(use.context.variables()))
                .flatMap(root -> root.entry(name))
                .map(JsonNode.Entry::value)
                .orElse(null);
        return new VariableValueRow(
                use.above(), use.step(), null, name, use.type, use.row().about(), null, value);
    }

    static boolean hasParts(Type type) {
        return type.nullable() instanceof ListType || type.nullable() instanceof InputObjectType;
    }

    @Override
    Row row() {
        Row.Kind kind = input == null
                ? Row.Kind.ITEM
                : requireNonNull(parent).isOneOf() ? Row.Kind.ALTERNATIVE : Row.Kind.INPUT;
        boolean inRows = hasParts(type) && (value == null || value.isObject() || value.isArray());
        ValueEditor editor = value == null || (inRows && type.named() instanceof InputObjectType)
                ? null
                : JsonValues.toLiteral(json, value, type)
                        .filter(literal -> !(value.isObject() || value.isArray()) || inRows)
                        .map(literal -> ValueEditors.of(literal, type, context))
                        .orElseGet(() -> new ValueEditor(
                                ValueEditor.Kind.TEXT,
                                value.span().in(json).replaceAll("\\s*\\n\\s*", " "),
                                List.of()));
        return rowOf(kind, "", input == null ? step() : key, inRows, about, editor);
    }

    @Override
    List<RowSource> children() {
        List<RowSource> children = new ArrayList<>();
        if (type.nullable() instanceof ListType list) {
            Row.About item =
                    new Row.About(about.coordinate(), list.item().toString(), false, about.description(), null);
            for (int i = 0; i <= items().size(); i++) {
                children.add(new VariableValueRow(
                        this,
                        "[" + i + "]",
                        this,
                        "",
                        list.item(),
                        item,
                        null,
                        i < items().size() ? items().get(i) : null));
            }
        } else if (type.nullable() instanceof InputObjectType object) {
            for (InputValue field : object.fields()) {
                JsonNode given = value == null
                        ? null
                        : value.entry(field.name()).map(JsonNode.Entry::value).orElse(null);
                if (given != null || context.offers(field)) {
                    children.add(new VariableValueRow(
                            this,
                            field.name() + ":",
                            this,
                            field.name(),
                            field.type(),
                            InputRow.about(field),
                            field,
                            given));
                }
            }
        }
        return children;
    }

    @Override
    @Nullable
    Node node() {
        return null;
    }

    @Override
    boolean isTicked() {
        return value != null;
    }

    @Override
    TextEdit tick() {
        return write(toJson(input == null ? Literals.initial(type) : Literals.initial(input)));
    }

    @Override
    TextEdit untick() {
        VariableValueRow holder = requireNonNull(parent);
        JsonNode whole = requireNonNull(holder.value);
        JsonNode own = requireNonNull(value);
        if (own.span().equals(whole.span())) {
            return holder.write("[]");
        }
        Span entry = input == null
                ? own.span()
                : new Span(
                        whole.entry(key).orElseThrow().keySpan().start(),
                        own.span().end());
        return VariableKeys.removePart(json, whole, entry);
    }

    @Override
    Set<Action> actions() {
        return Set.of();
    }

    @Override
    TextEdit perform(Action action) {
        throw new IllegalStateException("A value in the variables has no actions.");
    }

    /** A variable cannot hold another, so {@code $name} is only text here. */
    Result<TextEdit> setValue(String typed) {
        if (ValueEditors.jsonIn(typed, type).isPresent()) {
            return Result.success(write(typed.strip()));
        }
        return ValueEditors.readConstant(typed, type).map(literal -> write(toJson(literal)));
    }

    /** Sets the value, given as JSON, and writes what holds it too if that is missing. */
    private TextEdit write(String text) {
        if (value != null) {
            return new TextEdit(value.span().start(), value.span().end(), text);
        }
        return parent == null
                ? VariableKeys.put(json, key, text)
                : input == null ? parent.addItem(text) : parent.addField(key, text);
    }

    private TextEdit addField(String name, String text) {
        if (value != null && value.isObject() && !value.entries().isEmpty() && !isOneOf()) {
            return VariableKeys.append(json, value, name, text);
        }
        return write(Literals.object(((InputObjectType) type.nullable())
                .fields().stream()
                        .filter(field -> field.isRequired() || field.name().equals(name))
                        .map(field -> JsonValues.quote(field.name()) + ": "
                                + (field.name().equals(name) ? text : toJson(Literals.initial(field))))
                        .collect(Collectors.joining(", "))));
    }

    private TextEdit addItem(String text) {
        if (items().isEmpty()) {
            return write("[" + text + "]");
        }
        Span last = items().get(items().size() - 1).span();
        if (!requireNonNull(value).isArray()) {
            return write("[" + last.in(json) + ", " + text + "]");
        }
        String gap = new Layout(json).startsLine(last.start()) ? "\n" + Indentation.at(json, last.start()) : " ";
        return new TextEdit(last.end(), last.end(), "," + gap + text);
    }

    /** One value where a list is expected is a list of one. */
    private List<JsonNode> items() {
        return value == null || value.span().in(json).equals("null")
                ? List.of()
                : value.isArray() ? value.items() : List.of(value);
    }

    private boolean isOneOf() {
        return type.nullable() instanceof InputObjectType object && object.isOneOf();
    }

    private static String toJson(String literal) {
        return JsonValues.toJson(Parser.parseValue(Source.of(literal)).orThrow());
    }
}
