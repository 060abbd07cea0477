package dev.sextant.core.generation;

import dev.sextant.core.ast.Values;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes random values of input types, as literals and as a variable's JSON. */
final class Literals {
    private static final List<String> STRINGS = List.of("", "otter", "a \"quote\" and \\", "line\nbreak", "é🙂");

    private final Random random;

    Literals(Random random) {
        this.random = random;
    }

    /** A literal, in which the given function may replace parts by variables; it answers null to leave one. */
    String literal(Type type, int depth, Function<Type, String> variable) {
        String reference = variable.apply(type);
        if (reference != null) {
            return reference;
        }
        if (!(type instanceof NonNullType) && random.nextInt(10) == 0) {
            return "null";
        }
        if (type.nullable() instanceof ListType list) {
            if (list.item().nullable() instanceof NamedType && depth > 0 && random.nextInt(5) == 0) {
                return literal(new NonNullType(list.item().nullable()), depth - 1, any -> null);
            }
            return IntStream.range(0, depth > 0 ? random.nextInt(3) : 0)
                    .mapToObj(i -> literal(list.item(), depth - 1, variable))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (type.named() instanceof InputObjectType input) {
            return fields(input, depth).stream()
                    .map(field -> field.name() + ": " + literal(typeOf(field, input), depth - 1, variable))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        Object leaf = leaf(type.named());
        return type.named() instanceof EnumType ? leaf.toString() : Printer.inline(Values.of(leaf));
    }

    Object json(Type type, int depth) {
        if (!(type instanceof NonNullType) && random.nextInt(10) == 0) {
            return null;
        }
        if (type.nullable() instanceof ListType list) {
            return IntStream.range(0, depth > 0 ? random.nextInt(3) : 0)
                    .mapToObj(i -> json(list.item(), depth - 1))
                    .toList();
        }
        if (type.named() instanceof InputObjectType input) {
            Map<String, Object> object = new LinkedHashMap<>();
            fields(input, depth).forEach(field -> object.put(field.name(), json(typeOf(field, input), depth - 1)));
            return object;
        }
        return leaf(type.named());
    }

    private static Type typeOf(InputValue field, InputObjectType owner) {
        return owner.isOneOf() ? new NonNullType(field.type()) : field.type();
    }

    private List<InputValue> fields(InputObjectType type, int depth) {
        if (type.isOneOf()) {
            return List.of(Dice.pick(random, type.fields()));
        }
        return type.fields().stream()
                .filter(field -> field.isRequired() || (depth > 0 && random.nextInt(3) == 0))
                .toList();
    }

    private Object leaf(NamedType type) {
        if (type instanceof EnumType enumType) {
            return Dice.pick(random, enumType.values()).name();
        }
        return switch (type.name()) {
            case "Int" -> random.nextInt(200) - 20;
            case "Float" -> random.nextBoolean() ? (Object) random.nextInt(9) : (Object) (random.nextInt(999) / 8.0);
            case "Boolean" -> random.nextBoolean();
            case "ID" -> random.nextBoolean() ? random.nextInt(99) : "id" + random.nextInt(99);
            default -> Dice.pick(random, STRINGS);
        };
    }
}
