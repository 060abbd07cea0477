package dev.sextant.core.execution;

import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.ExceptionHandler;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** CoerceVariableValues in the specification: checks the values that came with a request, and gives them their Java classes. */
final class VariableCoercion {
    private static final int MAX_DEPTH = 1000;
    private static final int MOST_ERRORS = 50;

    private final Schema schema;
    private final LiteralCoercion constants;
    private final VariableDefinition variable;
    private final List<GraphQLError> errors;
    private final List<String> path = new ArrayList<>();

    private VariableCoercion(
            Schema schema, LiteralCoercion constants, VariableDefinition variable, List<GraphQLError> errors) {
        this.schema = schema;
        this.constants = constants;
        this.variable = variable;
        this.errors = errors;
    }

    /** The coercion of literals that knows the operation's variables, or what is wrong with them. */
    static Result<LiteralCoercion> coerce(
            Schema schema, OperationDefinition operation, Map<String, @Nullable Object> given) {
        LiteralCoercion constants = new LiteralCoercion(schema, Map.of(), name -> null);
        Map<String, @Nullable Object> coerced = new HashMap<>();
        Map<String, Value> defaults = new HashMap<>();
        List<GraphQLError> errors = new ArrayList<>();
        for (VariableDefinition variable : operation.variables()) {
            String name = variable.variable().name().value();
            Type type = Objects.requireNonNull(schema.type(variable.type()));
            VariableCoercion coercion = new VariableCoercion(schema, constants, variable, errors);
            try {
                if (given.containsKey(name)) {
                    coerced.put(name, coercion.value(given.get(name), type));
                } else if (variable.defaultValue() != null) {
                    defaults.put(name, variable.defaultValue());
                    coerced.put(name, constants.coerce(variable.defaultValue(), type));
                } else if (type instanceof NonNullType) {
                    errors.add(Errors.at(
                            "Variable \"$" + name + "\" of type \"" + type + "\" is required, but has no value.",
                            variable));
                }
            } catch (GraphQLException e) {
                e.errors().forEach(error -> coercion.fail(error.message(), error.extensions()));
            }
        }
        Function<String, @Nullable Value> asLiteral =
                name -> given.containsKey(name) ? LiteralCoercion.literalOf(given.get(name)) : defaults.get(name);
        return errors.isEmpty()
                ? Result.success(new LiteralCoercion(schema, coerced, asLiteral))
                : new Result.Failure<>(errors);
    }

    private @Nullable Object value(@Nullable Object value, Type type) {
        if (value == null) {
            return type instanceof NonNullType ? mismatch(null, type, "", Map.of()) : null;
        }
        if (type.nullable() instanceof ListType list) {
            return list(value, list.item());
        }
        if (type.named() instanceof InputObjectType input) {
            return value instanceof Map<?, ?> map
                    ? object(map, input)
                    : mismatch(value, type, " It must be an object.", Map.of());
        }
        try {
            return schema.wiring()
                    .coercion(type.named())
                    .parseValue(value instanceof Enum<?> constant ? constant.name() : value);
        } catch (RuntimeException e) {
            GraphQLError reason = schema.wiring()
                    .errorsFor(e, ExceptionHandler.Site.INPUT_HOOK)
                    .get(0);
            return mismatch(value, type, " " + reason.message(), reason.extensions());
        }
    }

    private List<@Nullable Object> list(Object value, Type itemType) {
        if (!(value instanceof Collection<?> items)) {
            return Collections.singletonList(value(value, itemType));
        }
        List<@Nullable Object> coerced = new ArrayList<>(items.size());
        for (Object item : items) {
            coerced.add(part("[" + coerced.size() + "]", item, itemType));
        }
        return Collections.unmodifiableList(coerced);
    }

    private Map<String, @Nullable Object> object(Map<?, ?> given, InputObjectType type) {
        Map<String, @Nullable Object> coerced = new LinkedHashMap<>();
        for (InputValue field : type.fields()) {
            if (given.containsKey(field.name())) {
                coerced.put(field.name(), part("." + field.name(), given.get(field.name()), field.type()));
            } else if (field.defaultValue() != null) {
                coerced.put(field.name(), constants.defaultOf(field));
            } else if (field.isRequired()) {
                fail("Input field \"" + field + "\" of type \"" + field.type() + "\" is required.", Map.of());
            }
        }
        for (Object key : given.keySet()) {
            if (type.field(String.valueOf(key)) == null && errors.size() < MOST_ERRORS) {
                List<String> close = Suggestions.closest(
                        String.valueOf(key),
                        type.fields().stream().map(InputValue::name).toList());
                fail(
                        "Input type \"" + type + "\" has no field " + describe(key) + "." + Wording.didYouMean(close),
                        Map.of());
            }
        }
        if (type.isOneOf() && (given.size() != 1 || given.values().iterator().next() == null)) {
            fail(LiteralCoercion.oneOfRequirement(type), Map.of());
        }
        return Collections.unmodifiableMap(coerced);
    }

    private @Nullable Object part(String step, @Nullable Object value, Type type) {
        if (path.size() == MAX_DEPTH) {
            path.clear();
            throw new GraphQLException("It is nested more than 1,000 levels deep, which is the limit.");
        }
        path.add(step);
        Object coerced = value(value, type);
        path.remove(path.size() - 1);
        return coerced;
    }

    private @Nullable Object mismatch(
            @Nullable Object value, Type type, String reason, Map<String, @Nullable Object> extensions) {
        fail("Expected a value of type \"" + type + "\", found " + describe(value) + "." + reason, extensions);
        return null;
    }

    private void fail(String reason, Map<String, @Nullable Object> extensions) {
        if (errors.size() < MOST_ERRORS) {
            String message =
                    "Variable \"$" + variable.variable().name() + String.join("", path) + "\" is wrong. " + reason;
            errors.add(new GraphQLError(message, Errors.locations(List.of(variable)), List.of(), extensions));
        }
    }

    private static String describe(@Nullable Object value) {
        if (value instanceof String text) {
            return Printer.inline(new StringValue(Wording.brief(text), false, Origin.NONE));
        }
        return value instanceof Map
                ? "an object"
                : value instanceof Collection ? "a list" : Wording.brief(String.valueOf(value));
    }
}
