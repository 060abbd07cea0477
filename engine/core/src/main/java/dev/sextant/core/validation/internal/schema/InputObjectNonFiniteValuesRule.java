package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Cycles;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value can be written for every input object type: none has to contain itself. */
final class InputObjectNonFiniteValuesRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        Set<InputObjectType> endless = endless(Elements.types(schema, InputObjectType.class));
        Function<InputValue, @Nullable InputObjectType> target =
                field -> field.type().named() instanceof InputObjectType type && endless.contains(type) ? type : null;
        Cycles.find(List.copyOf(endless), InputObjectNonFiniteValuesRule::nesting, target, cycle -> {
            NamedType type = cycle.get(cycle.size() - 1).type().named();
            findings.error(
                    "No value of \"" + type + "\" can be written, as it must contain itself through "
                            + Wording.allOf(cycle) + ".",
                    cycle.stream().map(InputValue::definition).toList());
        });
    }

    /** Works outwards from the types that need no other: a type is finite once all that it nests are, or for OneOf once any is. */
    private static Set<InputObjectType> endless(List<InputObjectType> types) {
        Map<NamedType, List<InputObjectType>> nestedIn = new HashMap<>();
        Map<InputObjectType, Integer> waitingFor = new HashMap<>();
        Deque<InputObjectType> finite = new ArrayDeque<>();
        for (InputObjectType type : types) {
            List<InputValue> nesting = nesting(type);
            if (nesting.isEmpty()
                    || (type.isOneOf() && nesting.size() < type.fields().size())) {
                finite.add(type);
            } else {
                waitingFor.put(type, type.isOneOf() ? 1 : nesting.size());
                nesting.forEach(field -> nestedIn.computeIfAbsent(field.type().named(), key -> new ArrayList<>())
                        .add(type));
            }
        }
        Set<InputObjectType> endless = new LinkedHashSet<>(types);
        while (!finite.isEmpty()) {
            InputObjectType type = finite.pop();
            endless.remove(type);
            for (InputObjectType outer : nestedIn.getOrDefault(type, List.of())) {
                if (waitingFor.merge(outer, -1, Integer::sum) == 0) {
                    finite.add(outer);
                }
            }
        }
        return endless;
    }

    /** The fields whose value has to be another input object: it can be neither null nor an empty list. */
    private static List<InputValue> nesting(InputObjectType type) {
        return type.fields().stream()
                .filter(field -> (field.type() instanceof NonNullType) != type.isOneOf()
                        && field.type().nullable() instanceof InputObjectType)
                .toList();
    }
}
