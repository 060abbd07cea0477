package dev.sextant.assist.internal;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A key that an object in the variables' JSON may have: a variable, or a field of an input object.
 *
 * @param field the input field, if it is one
 */
public record VariableKey(
        String name,
        Type type,
        boolean required,
        @Nullable Value preset,
        @Nullable InputValue field) {
    /** Required input objects that require each other break the specification, but schemas load leniently. */
    private static final int MAX_DEPTH = 8;

    /** The variables of an operation whose types the schema has. */
    public static List<VariableKey> of(Schema schema, OperationDefinition operation) {
        Map<String, VariableKey> slots = new LinkedHashMap<>();
        for (VariableDefinition variable : operation.variables()) {
            Type type = schema.type(variable.type());
            String name = variable.variable().name().value();
            if (type != null && type.isInput() && !variable.origin().isDamaged()) {
                Value preset = variable.defaultValue();
                slots.putIfAbsent(
                        name, new VariableKey(name, type, type instanceof NonNullType && preset == null, preset, null));
            }
        }
        return List.copyOf(slots.values());
    }

    /** The fields of a type; none unless it is an input object, or a list of them. */
    public static List<VariableKey> of(Type type) {
        return type.named() instanceof InputObjectType object
                ? object.fields().stream()
                        .map(each ->
                                new VariableKey(each.name(), each.type(), each.isRequired(), each.defaultValue(), each))
                        .toList()
                : List.of();
    }

    public static Optional<VariableKey> named(List<VariableKey> slots, String name) {
        return slots.stream().filter(slot -> slot.name().equals(name)).findFirst();
    }

    /** The default, or else the plainest value of the type, as JSON that is indented from the margin. */
    public String initial() {
        return initial(0);
    }

    private String initial(int depth) {
        if (preset != null && !(preset instanceof NullValue)) {
            return JsonValues.toJson(preset);
        }
        if (!(type.nullable() instanceof InputObjectType object)) {
            String plain = Literals.plain(name, type);
            return type.nullable() instanceof EnumType && Name.isValid(plain) ? JsonValues.quote(plain) : plain;
        }
        String entries = of(object).stream()
                .filter(slot -> depth < MAX_DEPTH && (slot.required() || object.isOneOf()))
                .limit(object.isOneOf() ? 1 : Long.MAX_VALUE)
                .map(slot -> JsonValues.quote(slot.name()) + ": " + slot.initial(depth + 1))
                .collect(Collectors.joining(",\n"));
        return entries.isEmpty() ? "{}" : "{\n" + entries.indent(2) + "}";
    }
}
