package dev.sextant.assist.internal;

import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The first value to write for an input, as GraphQL text. */
public final class Literals {
    /** Required input objects that require each other break the specification, but schemas load leniently. */
    private static final int MAX_DEPTH = 8;

    private Literals() {}

    /** The input's default, or else the plainest value of its type. */
    public static String initial(InputValue input) {
        return initial(input, 0);
    }

    /** The plainest value of a type. */
    public static String initial(Type type) {
        return type.nullable() instanceof InputObjectType object ? object(initialEntries(object, 1)) : plain("", type);
    }

    /** The given inputs and the required ones, in the schema's order. */
    public static String entries(Collection<InputValue> inputs, Map<String, String> given) {
        return entries(inputs, given, 0);
    }

    public static String object(String entries) {
        return entries.isEmpty() ? "{}" : "{ " + entries + " }";
    }

    public static List<String> choices(Type type) {
        if (type.nullable() instanceof EnumType enumType) {
            return enumType.values().stream().map(EnumMember::name).toList();
        }
        return type.nullable() instanceof ScalarType scalar && scalar.name().equals("Boolean")
                ? List.of("true", "false")
                : List.of();
    }

    public static String quote(String text) {
        return Printer.inline(new StringValue(text, false, Origin.NONE));
    }

    private static String entries(Collection<InputValue> inputs, Map<String, String> given, int depth) {
        return inputs.stream()
                .filter(input -> input.isRequired() || given.containsKey(input.name()))
                .map(input -> input.name() + ": "
                        + Objects.requireNonNullElseGet(given.get(input.name()), () -> initial(input, depth)))
                .collect(Collectors.joining(", "));
    }

    private static String initial(InputValue input, int depth) {
        Value preset = input.defaultValue();
        if (preset != null && !(preset instanceof NullValue)) {
            return Printer.inline(preset);
        }
        Type type = input.type().nullable();
        if (type instanceof InputObjectType object) {
            return object(depth < MAX_DEPTH ? initialEntries(object, depth + 1) : "");
        }
        return plain(input.name(), type);
    }

    /** The plainest value of a list or a leaf type, for an input of some name. */
    static String plain(String name, Type type) {
        if (!(type.nullable() instanceof NamedType named)) {
            return "[]";
        }
        return switch (named.name()) {
            case "Int" -> Set.of("first", "last", "limit").contains(name) ? "10" : "0";
            case "Float" -> "0.0";
            default -> choices(type).stream().findFirst().orElse("\"\"");
        };
    }

    private static String initialEntries(InputObjectType object, int depth) {
        if (!object.isOneOf()) {
            return entries(object.fields(), Map.of(), depth);
        }
        return object.fields().stream()
                .limit(1)
                .map(field -> field.name() + ": " + initial(field, depth))
                .collect(Collectors.joining());
    }
}
