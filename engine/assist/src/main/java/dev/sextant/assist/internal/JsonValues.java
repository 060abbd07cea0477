package dev.sextant.assist.internal;

import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts between GraphQL literals and JSON text. No digit of a number is lost either way. */
public final class JsonValues {
    private JsonValues() {}

    public static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\"\\\n\r\t".indexOf(c);
            if (named >= 0) {
                json.append('\\').append("\"\\nrt".charAt(named));
            } else {
                json.append(c < ' ' ? "\\u%04x".formatted((int) c) : c);
            }
        }
        return json.append('"').toString();
    }

    /** A literal that holds no variable, as JSON on one line. */
    public static String toJson(Value value) {
        if (value instanceof StringValue string) {
            return quote(string.value());
        } else if (value instanceof EnumValue constant) {
            return quote(constant.name());
        } else if (value instanceof ListValue list) {
            return list.items().stream().map(JsonValues::toJson).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof ObjectValue object) {
            return Literals.object(object.fields().stream()
                    .map(field -> quote(field.name().value()) + ": " + toJson(field.value()))
                    .collect(Collectors.joining(", ")));
        }
        return Printer.inline(value);
    }

    /** The literal that means what some JSON does; empty if it is malformed, or has a key that is not a name. */
    public static Optional<Value> toLiteral(String json, JsonNode node, @Nullable Type type) {
        NamedType named = type == null ? null : type.named();
        if (node.isObject()) {
            return object(json, node, named);
        }
        if (node.isArray()) {
            List<Value> items = new ArrayList<>();
            node.items().forEach(item -> toLiteral(json, item, named).ifPresent(items::add));
            return items.size() == node.items().size()
                    ? Optional.of(new ListValue(items, Origin.NONE))
                    : Optional.empty();
        }
        return node.literal(json)
                .map(value -> value instanceof StringValue string
                                && named instanceof EnumType choices
                                && choices.value(string.value()) != null
                        ? new EnumValue(string.value(), Origin.NONE)
                        : value);
    }

    private static Optional<Value> object(String json, JsonNode node, @Nullable NamedType type) {
        List<ObjectField> fields = new ArrayList<>();
        for (JsonNode.Entry entry : node.entries()) {
            InputValue field = type instanceof InputObjectType input ? input.field(entry.key()) : null;
            Optional<Value> value = Optional.ofNullable(entry.value())
                    .flatMap(given -> toLiteral(json, given, field == null ? null : field.type()));
            if (value.isEmpty() || !Name.isValid(entry.key())) {
                return Optional.empty();
            }
            fields.add(new ObjectField(Name.of(entry.key()), value.get(), Origin.NONE));
        }
        return Optional.of(new ObjectValue(fields, Origin.NONE));
    }
}
