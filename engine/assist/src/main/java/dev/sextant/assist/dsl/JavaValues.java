package dev.sextant.assist.dsl;

import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.print.Printer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Java expressions for GraphQL's values and types. It notes the classes that they name. */
final class JavaValues {
    private static final Set<String> STANDARD_TYPES = Set.of("Int", "Float", "String", "Boolean", "ID");
    private static final int MOST_PAIRS = 10;

    private final Set<String> imports = new TreeSet<>();
    private final Map<String, String> variables = new HashMap<>();

    Set<String> imports() {
        return imports;
    }

    /** The simple name of a class, which will be imported. */
    String use(Class<?> type) {
        imports.add(type.getName());
        return type.getSimpleName();
    }

    void declare(String variable, String local) {
        variables.put(variable, local);
    }

    String type(TypeRef type) {
        if (type instanceof TypeRef.NonNull nonNull) {
            return type(nonNull.inner()) + ".nonNull()";
        }
        if (type instanceof TypeRef.ListOf list) {
            return type(list.item()) + ".list()";
        }
        String name = type.toString();
        return use(TypeRef.class)
                + (STANDARD_TYPES.contains(name) ? "." + name.toUpperCase(Locale.ROOT) : ".ref(" + quote(name) + ")");
    }

    String value(Value value) {
        if (value instanceof Variable variable) {
            return Optional.ofNullable(variables.get(variable.name().value()))
                    .orElseThrow(() -> new GraphQLException(
                            "The operation does not define the variable \"$" + variable.name() + "\"."));
        } else if (value instanceof StringValue string) {
            return quote(string.value());
        } else if (value instanceof EnumValue constant) {
            return use(Values.class) + ".enumValue(" + quote(constant.name()) + ")";
        } else if (value instanceof ListValue list) {
            return list.items().stream()
                    .map(this::member)
                    .collect(Collectors.joining(", ", use(List.class) + ".of(", ")"));
        } else if (value instanceof ObjectValue object) {
            return map(object.fields(), ObjectField::name, ObjectField::value);
        }
        Object plain = Values.toPlain(value);
        if (plain instanceof BigDecimal || plain instanceof BigInteger) {
            return "new " + use(plain.getClass()) + "(" + quote(Printer.inline(value)) + ")";
        }
        return plain + (plain instanceof Long ? "L" : "");
    }

    <T> String map(List<T> entries, Function<T, Name> name, Function<T, Value> value) {
        boolean few = entries.size() <= MOST_PAIRS;
        return entries.stream()
                .map(entry -> quote(name.apply(entry).value()) + ", " + member(value.apply(entry)))
                .map(pair -> few ? pair : "Map.entry(" + pair + ")")
                .collect(Collectors.joining(", ", use(Map.class) + (few ? ".of(" : ".ofEntries("), ")"));
    }

    static String quote(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars().forEach(next -> {
            int known = "\"\\\n\r\t".indexOf(next);
            if (known >= 0) {
                literal.append('\\').append("\"\\nrt".charAt(known));
            } else {
                literal.append(Character.isISOControl(next) ? "\\%03o".formatted(next) : String.valueOf((char) next));
            }
        });
        return literal.append('"').toString();
    }

    /** {@code List.of} and {@code Map.of} refuse Java's null. */
    private String member(Value value) {
        return value instanceof NullValue ? use(Values.class) + ".of(null)" : value(value);
    }
}
