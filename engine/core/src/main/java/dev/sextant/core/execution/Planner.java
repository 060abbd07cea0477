package dev.sextant.core.execution;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Middleware;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Resolver;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Wiring;
import dev.sextant.core.schema.internal.Prelude;
import dev.sextant.core.traversal.internal.SelectionWalk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, once for each selection set and object type, what would otherwise be worked out for each object: which fields
 * apply, their arguments and their resolvers. A list of ten thousand objects then shares one plan.
 */
final class Planner {
    private final Schema schema;
    private final LiteralCoercion literals;
    private final Map<String, FragmentDefinition> fragments = new HashMap<>();

    /** A fragment's fields are reached by many paths, which would each have plans of their own. */
    private final Map<Planned, ObjectPlan> shared = new HashMap<>();

    /** Compares its selection sets by identity: equal ones differ in their places, which errors name. */
    private record Planned(ObjectType type, List<SelectionSet> sets) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object other) {
            return other instanceof Planned that
                    && type.equals(that.type)
                    && sets.size() == that.sets.size()
                    && IntStream.range(0, sets.size()).allMatch(i -> sets.get(i) == that.sets.get(i));
        }

        @Override
        public int hashCode() {
            int hash = type.hashCode();
            for (SelectionSet set : sets) {
                hash = 31 * hash + System.identityHashCode(set);
            }
            return hash;
        }
    }

    Planner(Schema schema, Document document, LiteralCoercion literals) {
        this.schema = schema;
        this.literals = literals;
        document.fragments().forEach(fragment -> fragments.put(fragment.name().value(), fragment));
    }

    Schema schema() {
        return schema;
    }

    /**
     * CollectFields in the specification. For an event, the root field's value is by default the event itself. It is
     * synchronized because resolvers that answer later do so on any thread.
     */
    synchronized ObjectPlan plan(ObjectType type, List<SelectionSet> sets, boolean event) {
        return event || fragments.isEmpty()
                ? collect(type, sets, event)
                : shared.computeIfAbsent(new Planned(type, sets), unplanned -> collect(type, sets, false));
    }

    private ObjectPlan collect(ObjectType type, List<SelectionSet> sets, boolean event) {
        Map<String, List<Field>> collected = new LinkedHashMap<>();
        SelectionWalk walk = new SelectionWalk(fragments::get);
        for (SelectionSet set : sets) {
            walk.visit(set, selection -> {
                boolean included = isIncluded(selection);
                if (included && selection instanceof Field field) {
                    collected
                            .computeIfAbsent(field.responseName(), name -> new ArrayList<>(1))
                            .add(field);
                    return false;
                }
                return included && walk.applies(selection, schema, type);
            });
        }
        List<FieldPlan> fields = new ArrayList<>(collected.size());
        for (List<Field> selections : collected.values()) {
            // Only a flawed schema lacks a field here: one whose object type breaks an interface's promise.
            OutputField definition = schema.field(type, selections.get(0).name().value());
            if (definition != null) {
                fields.add(new FieldPlan(
                        this,
                        definition,
                        selections,
                        arguments(definition, selections.get(0)),
                        resolver(definition, event)));
            }
        }
        return new ObjectPlan(type, fields);
    }

    private boolean isIncluded(Selection selection) {
        Directive skip = selection.directive("skip");
        Directive include = selection.directive("include");
        return (skip == null || !literals.holds(skip)) && (include == null || literals.holds(include));
    }

    private Result<Map<String, @Nullable Object>> arguments(OutputField definition, Field field) {
        try {
            return Result.success(literals.arguments(definition, field));
        } catch (GraphQLException e) {
            return new Result.Failure<>(e.errors());
        }
    }

    private Resolver<Object> resolver(OutputField field, boolean event) {
        if (Prelude.isBuiltIn(field.definition())) {
            return IntrospectionResolvers.of(field);
        }
        Wiring wiring = schema.wiring();
        Resolver<Object> resolver = wiring.resolver(field);
        if (resolver == null) {
            resolver = event
                    ? (value, context) -> value
                    : Objects.requireNonNullElseGet(wiring.defaultResolver(), () -> new PropertyReader(field.name()));
        }
        for (int i = wiring.middleware().size() - 1; i >= 0; i--) {
            Middleware middleware = wiring.middleware().get(i);
            Resolver<Object> next = resolver;
            resolver = (parent, context) -> middleware.around(parent, context, () -> next.resolve(parent, context));
        }
        return resolver;
    }
}
