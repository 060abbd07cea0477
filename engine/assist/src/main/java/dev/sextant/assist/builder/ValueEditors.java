package dev.sextant.assist.builder;

import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Nodes;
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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The way from a value in the text to its editor, and from what a user typed there back to GraphQL. */
final class ValueEditors {
    private static final Pattern VARIABLE = Pattern.compile("\\$[_A-Za-z]\\w*");

    private static final Pattern JSON_START = Pattern.compile("\\[|\\{\\s*\"");

    private ValueEditors() {}

    static ValueEditor of(Value value, Type type, BuilderContext context) {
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
                    ? choice.values().stream().filter(context::offers).map(EnumMember::name)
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
        Optional<JsonNode> json = jsonIn(input, type);
        if (json.isPresent()) {
            return JsonValues.toLiteral(input, json.get(), null)
                    .map(literal -> Result.success(Printer.inline(literal)))
                    .orElseGet(
                            () -> Result.failure(
                                    GraphQLError.of(
                                            "GraphQL text can hold this JSON only if all its keys are names. Turn the value into a variable, and write it in Variables.")));
        }
        return readLiteral(input, type);
    }

    /** The same where no variable can stand. */
    static Result<String> readConstant(String input, Type type) {
        return readLiteral(input, type)
                .flatMap(literal -> Parser.parseValue(Source.of(literal))
                        .flatMap(value -> Nodes.under(value, Variable.class).isEmpty()
                                ? Result.success(literal)
                                : Result.failure(
                                        GraphQLError.of("The value of a variable cannot hold another variable."))));
    }

    /** The object or list that was typed as JSON for a custom scalar, unless that is one which wants its JSON in a string. */
    static Optional<JsonNode> jsonIn(String input, Type type) {
        String text = input.strip();
        boolean wanted = takesText(type) && !type.named().name().matches("(?i)id|awsjson|.*string.*");
        return !wanted || !JSON_START.matcher(text).lookingAt()
                ? Optional.empty()
                : JsonReader.read(input).filter(node -> node.span().in(input).equals(text) && isWhole(input, node));
    }

    private static boolean isWhole(String json, JsonNode node) {
        if (node.isObject()) {
            return node.span().in(json).endsWith("}")
                    && node.entries().stream()
                            .allMatch(entry -> entry.value() != null
                                    && entry.end() < node.span().end()
                                    && json.startsWith("\"", entry.keySpan().start())
                                    && isWhole(json, entry.value()));
        }
        return node.isArray()
                ? node.span().in(json).endsWith("]")
                        && node.items().stream()
                                .allMatch(
                                        item -> item.span().end() < node.span().end() && isWhole(json, item))
                : node.literal(json).isPresent();
    }

    private static Result<String> readLiteral(String input, Type type) {
        Result<Value> parsed = Parser.parseValue(Source.of(input));
        if (takesText(type)
                && !(parsed instanceof Result.Success<Value> value && isMeantAsWritten(value.value(), input, type))) {
            return Result.success(Literals.quote(input));
        }
        return parsed.flatMap(value -> {
            String written = input.substring(value.start(), value.end());
            return !(value instanceof Variable) && fits(value, type)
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
