package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Literals;
import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.FloatValue;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.source.Source;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The way from a value in the text to its editor, and from what a user typed there back to GraphQL. */
final class ValueEditors {
    private static final Pattern VARIABLE = Pattern.compile("\\$[_A-Za-z]\\w*");

    private ValueEditors() {}

    static ValueEditor of(Value value, Type type, BuilderContext page) {
        if (value instanceof Variable variable) {
            return new ValueEditor(
                    ValueEditor.Kind.VARIABLE, "$" + variable.name().value(), List.of());
        }
        String text = text(value, type);
        boolean isBoolean = isScalar(type, "Boolean");
        if (isBoolean && value instanceof BooleanValue) {
            return new ValueEditor(ValueEditor.Kind.SWITCH, text, List.of());
        }
        if (isBoolean || type.nullable() instanceof EnumType) {
            Stream<String> values = type.nullable() instanceof EnumType choice
                    ? choice.values().stream().filter(page::offers).map(EnumMember::name)
                    : Stream.of("true", "false");
            Stream<String> none = type instanceof NonNullType ? Stream.empty() : Stream.of("null");
            return new ValueEditor(
                    ValueEditor.Kind.CHOICE, text, Stream.concat(values, none).toList());
        }
        ValueEditor.Kind kind =
                type.nullable() instanceof ScalarType ? ValueEditor.Kind.NUMBER : ValueEditor.Kind.LITERAL;
        kind = takesText(type) ? ValueEditor.Kind.TEXT : kind;
        return new ValueEditor(value instanceof NullValue ? ValueEditor.Kind.NULL : kind, text, List.of());
    }

    /** The GraphQL text for what a user typed. Text is quoted and escaped, so it can never become syntax. */
    static Result<String> read(String input, Type type) {
        if (VARIABLE.matcher(input.strip()).matches()) {
            return Result.success(input.strip());
        }
        Result<Value> parsed = Parser.parseValue(Source.of(input));
        if (takesText(type)
                && !(parsed instanceof Result.Success<Value> value && isMeantAsWritten(value.value(), input, type))) {
            return Result.success(Literals.quote(input));
        }
        return parsed.flatMap(value -> {
            String written = input.substring(value.start(), value.end());
            return fits(value, type)
                    ? Result.success(written)
                    : Result.failure(GraphQLError.of(Printer.inline(value) + " is not a value of type " + type + "."));
        });
    }

    private static String text(Value value, Type type) {
        if (value instanceof StringValue string) {
            String quoted = Literals.quote(string.value());
            boolean plain = takesText(type)
                    && string.value().chars().noneMatch(Character::isISOControl)
                    && read(string.value(), type).orElse("").equals(quoted);
            return plain ? string.value() : quoted;
        }
        return value instanceof MissingValue ? "" : Printer.inline(value);
    }

    /** Only the kind of value counts; what is inside a list or an object is for the validator to underline. */
    private static boolean fits(Value value, Type type) {
        if (value instanceof NullValue) {
            return !(type instanceof NonNullType);
        }
        if (type.nullable() instanceof ListType list) {
            return value instanceof ListValue || fits(value, list.item());
        }
        if (type.nullable() instanceof EnumType choice) {
            return value instanceof EnumValue && choice.value(Printer.inline(value)) != null;
        }
        return switch (type.named().name()) {
            case "Int" -> value instanceof IntValue && new BigInteger(Printer.inline(value)).bitLength() < Integer.SIZE;
            case "Float" -> value instanceof IntValue || value instanceof FloatValue;
            case "Boolean" -> value instanceof BooleanValue;
            case "String" -> value instanceof StringValue;
            default -> type.named() instanceof ScalarType || value instanceof ObjectValue;
        };
    }

    /** A quoted string and null are; so are numbers and objects for a custom scalar, which may want either. */
    private static boolean isMeantAsWritten(Value value, String input, Type type) {
        if (value.end() - value.start() != input.length()) {
            return false;
        }
        if (value instanceof NullValue) {
            return !(type instanceof NonNullType);
        }
        return value instanceof StringValue
                || !(isScalar(type, "String", "ID") || value instanceof EnumValue || value instanceof Variable);
    }

    private static boolean takesText(Type type) {
        return type.nullable() instanceof ScalarType && !isScalar(type, "Int", "Float", "Boolean");
    }

    private static boolean isScalar(Type type, String... names) {
        return type.nullable() instanceof ScalarType scalar && List.of(names).contains(scalar.name());
    }
}
