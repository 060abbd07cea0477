package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Introspection does not go from types to types more than twice, since each such step multiplies the answer by the size of the schema. */
final class MaxIntrospectionDepthRule implements Rule<OperationIndex> {
    private static final int MOST_LISTS = 2;
    private static final Set<String> LISTS = Set.of("fields", "inputFields", "interfaces", "possibleTypes");

    private record Place(Scope scope, int lists) {}

    @Override
    public void check(OperationIndex index, Findings findings) {
        Set<Place> harmless = new HashSet<>();
        for (FieldUse use : index.fields) {
            String name = use.node.name().value();
            if (use.scope != null
                    && (name.equals("__schema") || name.equals("__type"))
                    && !findings.isFull()
                    && isTooDeep(use.scope, index, harmless)) {
                findings.error(
                        "This introspection is too deep: \"fields\", \"inputFields\", \"interfaces\" and \"possibleTypes\" can be nested only twice.",
                        use.node);
            }
        }
    }

    private static boolean isTooDeep(Scope start, OperationIndex index, Set<Place> harmless) {
        Set<Place> seen = new HashSet<>();
        Deque<Place> pending = new ArrayDeque<>(List.of(new Place(start, 0)));
        while (!pending.isEmpty()) {
            Place place = pending.pop();
            if (harmless.contains(place) || !seen.add(place)) {
                continue;
            }
            for (FieldUse field : place.scope().fields) {
                int lists = place.lists() + (LISTS.contains(field.node.name().value()) ? 1 : 0);
                if (lists > MOST_LISTS) {
                    return true;
                }
                if (field.scope != null) {
                    pending.push(new Place(field.scope, lists));
                }
            }
            place.scope().spreads.stream()
                    .map(index::body)
                    .filter(Objects::nonNull)
                    .forEach(body -> pending.push(new Place(body.scope, place.lists())));
        }
        harmless.addAll(seen);
        return false;
    }
}
