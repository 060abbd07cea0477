package dev.sextant.assist.builder;

import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.source.Source;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Values as GraphQL text: the first one for an input, and the way to and from an editor. */
final class Values {
    /** Required input objects that require each other break the specification, but schemas load leniently. */
    private static final int MAX_DEPTH = 8;

    private static final Pattern VARIABLE = Pattern.compile("\\$[_A-Za-z]\\w*");

    private Values() {}

    /** The input's default, or else the plainest value of its type. */
    static String initial(InputValue input) {
        return initial(input, 0);
    }

    /** The given inputs and the required ones, in the schema's order. */
    static String entries(Collection<InputValue> inputs, Map<String, String> given) {
        return entries(inputs, given, 0);
    }

    static String object(String entries) {
        return entries.isEmpty() ? "{}" : "{ " + entries + " }";
    }

    static ValueEditor editor(Value value, Type type) {
        if (value instanceof Variable variable) {
            return new ValueEditor("$" + variable.name().value(), true, List.of());
        }
        if (value instanceof StringValue string) {
            String quoted = quote(string.value());
            boolean plain = takesText(type)
                    && string.value().chars().noneMatch(Character::isISOControl)
                    && read(string.value(), type).orElse("").equals(quoted);
            return new ValueEditor(plain ? string.value() : quoted, false, choices(type));
        }
        String text = value instanceof MissingValue ? "" : Printer.inline(value);
        return new ValueEditor(text, false, choices(type));
    }

    /** The GraphQL text for what a user typed. Text is quoted and escaped, so it can never become syntax. */
    static Result<String> read(String input, Type type) {
        if (VARIABLE.matcher(input.strip()).matches()) {
            return Result.success(input.strip());
        }
        Result<Value> parsed = Parser.parseValue(Source.of(input));
        if (takesText(type)
                && !(parsed instanceof Result.Success<Value> value && isMeantAsWritten(value.value(), input, type))) {
            return Result.success(quote(input));
        }
        return parsed.map(value -> input.substring(value.start(), value.end()));
    }

    /** A quoted string and null are; so are numbers and objects for a custom scalar, which may want either. */
    private static boolean isMeantAsWritten(Value value, String input, Type type) {
        boolean custom = !Set.of("String", "ID").contains(type.named().name());
        return value.end() - value.start() == input.length()
                && (value instanceof StringValue
                        || (value instanceof NullValue && !(type instanceof NonNullType))
                        || (custom
                                && !(value instanceof EnumValue
                                        || value instanceof Variable
                                        || value instanceof NullValue)));
    }

    private static boolean takesText(Type type) {
        return type.nullable() instanceof ScalarType scalar
                && !Set.of("Int", "Float", "Boolean").contains(scalar.name());
    }

    private static List<String> choices(Type type) {
        if (type.nullable() instanceof EnumType enumType) {
            return enumType.values().stream().map(EnumMember::name).toList();
        }
        return type.nullable() instanceof ScalarType scalar && scalar.name().equals("Boolean")
                ? List.of("true", "false")
                : List.of();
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
        if (!(type instanceof NamedType named)) {
            return "[]";
        }
        return switch (named.name()) {
            case "Int" -> Set.of("first", "last", "limit").contains(input.name()) ? "10" : "0";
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

    private static String quote(String text) {
        return Printer.inline(new StringValue(text, false, Origin.NONE));
    }
}
