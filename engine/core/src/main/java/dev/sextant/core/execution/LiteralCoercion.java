package dev.sextant.core.execution;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.ExceptionHandler;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.traversal.Transformer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives arguments their Java values. Validation has checked the literals, so what can still go wrong is a variable's
 * value, a scalar's hook, or the default in a flawed schema; each is a {@link GraphQLException}.
 */
final class LiteralCoercion {
    private static final int MAX_NESTED_DEFAULTS = 10_000;

    private final Schema schema;
    private final Map<String, @Nullable Object> variables;
    private final Function<String, @Nullable Value> variableAsLiteral;

    /** Defaults may use other defaults many times over, so each is worked out once. */
    private final Map<InputValue, Default> defaults = new HashMap<>();

    private final Set<InputValue> defaultsUnderWay = new HashSet<>();
    private long defaultsUsed;

    /** A default's value, and how many defaults a resolver would meet if it read all of it. */
    private record Default(@Nullable Object value, long nested) {}

    LiteralCoercion(
            Schema schema,
            Map<String, @Nullable Object> variables,
            Function<String, @Nullable Value> variableAsLiteral) {
        this.schema = schema;
        this.variables = variables;
        this.variableAsLiteral = variableAsLiteral;
    }

    static String oneOfRequirement(InputObjectType type) {
        return "Input type \"" + type + "\" takes exactly one field, which may not be null.";
    }

    static Value literalOf(@Nullable Object variableValue) {
        try {
            return Values.of(variableValue);
        } catch (IllegalArgumentException e) {
            throw new GraphQLException(
                    "A variable inside a scalar's literal must be one that a literal can hold. " + e.getMessage());
        }
    }

    /** CoerceArgumentValues in the specification. */
    Map<String, @Nullable Object> arguments(OutputField definition, Field field) {
        if (definition.arguments().isEmpty()) {
            return Collections.emptyMap();
        }
        return entries(definition.arguments(), name -> {
            Argument given = field.argument(name);
            return given == null ? null : given.value();
        });
    }

    /** Whether the {@code if} of a {@code @skip} or {@code @include} is true. */
    boolean holds(Directive directive) {
        Argument condition = directive.argument("if");
        Value value = condition == null ? null : condition.value();
        if (value instanceof Variable variable) {
            if (variables.get(variable.name().value()) instanceof Boolean bool) {
                return bool;
            }
            throw new GraphQLException(
                    Errors.at("The condition of \"@" + directive.name() + "\" cannot be null.", variable));
        }
        return value instanceof BooleanValue literal && literal.value();
    }

    /** Only this and {@link #entries} recurse, so that the deepest value still fits on the stack. */
    @Nullable
    Object coerce(Value value, Type type) {
        if (value instanceof Variable || value instanceof NullValue) {
            return variableOrNull(value, type);
        }
        int wrappers = 0;
        Type inner = type.nullable();
        while (inner instanceof ListType list && !(value instanceof ListValue)) {
            inner = list.item().nullable();
            wrappers++;
        }
        Object coerced;
        if (inner instanceof ListType list && value instanceof ListValue given) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Value item : given.items()) {
                items.add(coerce(item, list.item()));
            }
            coerced = Collections.unmodifiableList(items);
        } else if (inner instanceof InputObjectType input) {
            coerced = checkOneOf(entries(input.fields(), fieldsOf(value, input)), input);
        } else {
            coerced = leaf(value, inner.named());
        }
        for (int i = 0; i < wrappers; i++) {
            coerced = Collections.singletonList(coerced);
        }
        return coerced;
    }

    @Nullable
    Object defaultOf(InputValue input) {
        Default known = defaults.get(input);
        if (known == null) {
            if (defaultsUnderWay.size() > Parser.MAX_DEPTH / 2 || !defaultsUnderWay.add(input)) {
                throw new GraphQLException("The default of \"" + input + "\" needs other defaults without end.");
            }
            long before = defaultsUsed;
            try {
                Object value = coerce(Objects.requireNonNull(input.defaultValue()), input.type());
                known = new Default(value, defaultsUsed - before);
                defaults.put(input, known);
            } finally {
                defaultsUnderWay.remove(input);
                defaultsUsed = before;
            }
        }
        if (known.nested() > MAX_NESTED_DEFAULTS) {
            throw new GraphQLException(
                    "The default of \"" + input + "\" holds more than 10,000 other defaults, which is the limit.");
        }
        defaultsUsed += 1 + known.nested();
        return known.value();
    }

    private @Nullable Object variableOrNull(Value value, Type type) {
        Object coerced = value instanceof Variable variable
                ? variables.get(variable.name().value())
                : null;
        if (coerced == null && type instanceof NonNullType) {
            String subject = value instanceof Variable variable ? "Variable \"$" + variable.name() + "\"" : "The value";
            throw new GraphQLException(subject + " cannot be null where \"" + type + "\" is expected.");
        }
        return coerced;
    }

    private Object leaf(Value value, NamedType type) {
        try {
            return schema.wiring().coercion(type).parseLiteral(withoutVariables(value));
        } catch (RuntimeException e) {
            throw new GraphQLException(schema.wiring().errorsFor(e, ExceptionHandler.Site.INPUT_HOOK));
        }
    }

    private static Function<String, @Nullable Value> fieldsOf(Value value, InputObjectType type) {
        if (!(value instanceof ObjectValue object)) {
            throw new GraphQLException("A value of type \"" + type + "\" must be an input object.");
        }
        return name -> {
            ObjectField given = object.field(name);
            return given == null ? null : given.value();
        };
    }

    private static Object checkOneOf(Map<String, @Nullable Object> fields, InputObjectType type) {
        if (type.isOneOf() && (fields.size() != 1 || fields.containsValue(null))) {
            throw new GraphQLException(oneOfRequirement(type));
        }
        return fields;
    }

    private Map<String, @Nullable Object> entries(
            List<InputValue> definitions, Function<String, @Nullable Value> given) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (InputValue definition : definitions) {
            Value value = given.apply(definition.name());
            if (value != null && !isUnset(value)) {
                entries.put(definition.name(), coerce(value, definition.type()));
            } else if (definition.defaultValue() != null) {
                entries.put(definition.name(), defaultOf(definition));
            } else if (definition.isRequired()) {
                throw new GraphQLException("\"" + definition + "\" of type \"" + definition.type() + "\" is required.");
            }
        }
        return Collections.unmodifiableMap(entries);
    }

    private boolean isUnset(Value value) {
        return value instanceof Variable variable
                && !variables.containsKey(variable.name().value());
    }

    /** A custom scalar's literal, with the values of the variables in it, so that its hook need not know of them. */
    private Value withoutVariables(Value value) {
        if (!(value instanceof ListValue) && !(value instanceof ObjectValue)) {
            return value;
        }
        return Transformer.transform(value, cursor -> {
            if (!(cursor.node() instanceof Variable variable)) {
                return cursor.node() instanceof ObjectField field && field.value() instanceof MissingValue
                        ? null
                        : cursor.node();
            }
            Value literal = variableAsLiteral.apply(variable.name().value());
            boolean inObject = cursor.parent() != null && cursor.parent().node() instanceof ObjectField;
            return literal != null ? literal : inObject ? new MissingValue(Origin.NONE) : Values.of(null);
        });
    }
}
