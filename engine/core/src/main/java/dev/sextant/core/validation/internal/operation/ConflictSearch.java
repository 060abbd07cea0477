package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.ObjectType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Names the conflicting pairs of fields, each in the selection set where the two first meet. */
final class ConflictSearch {
    private static final int BUDGET = 500_000;

    private final OperationIndex index;
    private final Map<Scope, Map<String, List<FieldUse>>> groups = new HashMap<>();

    /** For each pair of scopes that was compared, whether only as exclusive ones. */
    private final Map<Long, Boolean> compared = new HashMap<>();

    private int remaining = BUDGET;
    private int depth;

    ConflictSearch(OperationIndex index) {
        this.index = index;
    }

    boolean isComplete() {
        return remaining > 0;
    }

    /** The conflicts among a scope's own fields, between those and each spread, and between two spreads. */
    List<Conflict> within(Scope scope) {
        List<Conflict> found = new ArrayList<>();
        for (List<FieldUse> group : groupsOf(scope).values()) {
            for (int i = 0; i < group.size() && isComplete(); i++) {
                compare(group.get(i), group.subList(i + 1, group.size()), false, found);
            }
        }
        List<Scope> spread = scope.spreads.stream()
                .map(index::body)
                .filter(Objects::nonNull)
                .map(body -> body.scope)
                .distinct()
                .toList();
        boolean anyPair = spread.size() > 1 || !scope.fields.isEmpty();
        for (int i = 0; anyPair && i < spread.size() && isComplete(); i++) {
            List<Scope> one = reach(spread.get(i));
            compare(List.of(scope), one, false, found);
            for (int j = i + 1; j < spread.size() && isComplete(); j++) {
                compare(one, reach(spread.get(j)), false, found);
            }
        }
        return found;
    }

    private void compare(List<Scope> left, List<Scope> right, boolean exclusive, List<Conflict> found) {
        for (Scope a : left) {
            for (int j = 0; j < right.size() && --remaining > 0; j++) {
                if (isNew(a, right.get(j), exclusive)) {
                    Map<String, List<FieldUse>> others = groupsOf(right.get(j));
                    remaining -= a.fields.size();
                    groupsOf(a)
                            .forEach((name, group) -> group.forEach(
                                    field -> compare(field, others.getOrDefault(name, List.of()), exclusive, found)));
                }
            }
        }
    }

    private void compare(FieldUse a, List<FieldUse> others, boolean parentsExclusive, List<Conflict> found) {
        for (int j = 0; j < others.size() && --remaining > 0; j++) {
            FieldUse b = others.get(j);
            boolean exclusive = parentsExclusive
                    || (a.parent instanceof ObjectType && b.parent instanceof ObjectType && !a.parent.equals(b.parent));
            Conflict own = Conflict.between(a, b, exclusive);
            List<Conflict> below =
                    own == null && a.scope != null && b.scope != null ? below(a.scope, b.scope, exclusive) : List.of();
            if (own != null || !below.isEmpty()) {
                found.add(own != null ? own : Conflict.inherited(a, b, below));
                // Enough of them end the search, as no more would be shown.
                remaining -= BUDGET / (2 * Diagnostic.LIMIT);
            }
        }
    }

    private List<Conflict> below(Scope a, Scope b, boolean exclusive) {
        List<Conflict> found = new ArrayList<>();
        // Through fragments, fields nest deeper than a text can, and than the stack would bear.
        if (++depth > Parser.MAX_DEPTH / 2) {
            remaining = 0;
        }
        List<Scope> left = reach(a);
        List<Scope> right = reach(b);
        // The last call would find them all; the two before it put the places in the order of graphql-js.
        compare(List.of(a), right, exclusive, found);
        compare(List.of(b), left, exclusive, found);
        compare(left, right, exclusive, found);
        depth--;
        return found;
    }

    private List<Scope> reach(Scope scope) {
        List<Scope> reached = index.withFragments(List.of(scope));
        remaining -= reached.size();
        return reached;
    }

    private boolean isNew(Scope a, Scope b, boolean exclusive) {
        long pair = (long) Math.min(a.id, b.id) << Integer.SIZE | Math.max(a.id, b.id);
        Boolean before = compared.get(pair);
        boolean isNew = a.id != b.id && (before == null || (before && !exclusive));
        if (isNew) {
            compared.put(pair, exclusive);
        }
        return isNew;
    }

    private Map<String, List<FieldUse>> groupsOf(Scope scope) {
        return groups.computeIfAbsent(
                scope,
                key -> key.fields.stream()
                        .collect(Collectors.groupingBy(
                                field -> field.node.responseName(), LinkedHashMap::new, Collectors.toList())));
    }
}
