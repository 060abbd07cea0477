package dev.sextant.core.execution;

import dev.sextant.core.ast.Field;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Resolver;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** How to resolve and complete one entry of a result's objects. */
final class FieldPlan {
    private final Planner planner;
    private final OutputField definition;
    private final List<Field> selections;
    private final Result<Map<String, @Nullable Object>> arguments;
    private final Resolver<Object> resolver;
    private final Shape shape;
    private final Map<ObjectType, ObjectPlan> below = new ConcurrentHashMap<>(2);

    /** A field's values are mostly of one type. A race only costs a second look-up. */
    private @Nullable ObjectPlan last;

    FieldPlan(
            Planner planner,
            OutputField definition,
            List<Field> selections,
            Result<Map<String, @Nullable Object>> arguments,
            Resolver<Object> resolver) {
        this.planner = planner;
        this.definition = definition;
        this.selections = List.copyOf(selections);
        this.arguments = arguments;
        this.resolver = resolver;
        this.shape = Shape.of(definition.type(), planner.schema().wiring());
    }

    OutputField definition() {
        return definition;
    }

    List<Field> selections() {
        return selections;
    }

    String responseName() {
        return selections.get(0).responseName();
    }

    Resolver<Object> resolver() {
        return resolver;
    }

    /** The coerced arguments; throws if they could not be coerced, which is an error of the field. */
    Map<String, @Nullable Object> requireArguments() {
        return arguments.orThrow();
    }

    Shape shape() {
        return shape;
    }

    /** The plan for the field's values of one object type. */
    ObjectPlan planFor(ObjectType type) {
        ObjectPlan plan = last;
        if (plan != null && plan.type().equals(type)) {
            return plan;
        }
        plan = below.get(type);
        if (plan == null) {
            plan = planner.plan(
                    type,
                    selections.stream()
                            .map(Field::selectionSet)
                            .filter(Objects::nonNull)
                            .toList(),
                    false);
            below.put(type, plan);
        }
        last = plan;
        return plan;
    }
}
