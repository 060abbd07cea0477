package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.schema.ObjectType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether any fields conflict, in about linear time. Each requirement on a pair of fields is an equivalence, so it
 * is enough to compare every field of a group with one of them, and then to check the group's selection sets as one.
 */
final class MergeCheck {
    /** Fragments can be woven so that the sets to check are exponentially many; pairs, being polynomial, then take over. */
    private static final int BUDGET = 1_000_000;

    private final OperationIndex index;
    private final Deque<Merged> pending = new ArrayDeque<>();
    private final Set<Merged> seen = new HashSet<>();
    private final BitSet covered = new BitSet();
    private long remaining;

    /** Selection sets that end up in one object; if they are exclusive, in different objects at one place of the response. */
    private record Merged(List<Scope> scopes, boolean exclusive) {}

    MergeCheck(OperationIndex index) {
        this.index = index;
        this.remaining = BUDGET + 20L * index.fields.size();
    }

    boolean isComplete() {
        return remaining > 0;
    }

    /** Some conflict, or null if there is none or the check is not {@linkplain #isComplete complete}. */
    @Nullable
    Conflict findConflict() {
        // A conflict inside a fragment shows wherever it is spread, so most fragments need no check of their own.
        List<Body> starts = new ArrayList<>();
        index.operations.forEach(operation -> starts.add(operation.bodies().get(0)));
        starts.addAll(index.fragments);
        for (Body start : starts) {
            enqueueAlone(start.scope);
            while (!pending.isEmpty() && isComplete()) {
                Conflict conflict = check(pending.pop());
                if (conflict != null) {
                    return conflict;
                }
            }
        }
        return null;
    }

    /** Most selection sets have nothing to merge, and only lead on to those below them. */
    private void passOver(Scope scope) {
        remaining -= scope.fields.size();
        covered.set(scope.id);
        for (FieldUse field : scope.fields) {
            if (field.scope != null) {
                enqueueAlone(field.scope);
            }
        }
    }

    /** It recurses no deeper than the text is nested, as it follows no spread. */
    private void enqueueAlone(Scope scope) {
        if (covered.get(scope.id)) {
            return;
        }
        if (scope.hasNothingToMerge()) {
            passOver(scope);
        } else {
            enqueue(List.of(scope), false);
        }
    }

    private @Nullable Conflict check(Merged merged) {
        Map<String, List<FieldUse>> groups = new HashMap<>();
        for (Scope scope : index.withFragments(merged.scopes())) {
            remaining -= scope.fields.size() + scope.spreads.size();
            if (!merged.exclusive()) {
                covered.set(scope.id);
            }
            for (FieldUse field : scope.fields) {
                groups.computeIfAbsent(field.node.responseName(), name -> new ArrayList<>(1))
                        .add(field);
            }
        }
        for (List<FieldUse> group : groups.values()) {
            List<List<FieldUse>> together = merged.exclusive() ? List.of() : byObjectType(group);
            Conflict conflict = together.size() == 1 ? null : check(group, true);
            for (int i = 0; conflict == null && i < together.size(); i++) {
                conflict = check(together.get(i), false);
            }
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    private @Nullable Conflict check(List<FieldUse> group, boolean exclusive) {
        FieldUse model = group.get(0);
        List<Scope> below = new ArrayList<>(1);
        for (int i = 0; i < group.size(); i++) {
            FieldUse field = group.get(i);
            Conflict conflict = i == 0 ? null : Conflict.between(model, field, exclusive);
            if (conflict != null) {
                return conflict;
            }
            model = Conflict.typeOf(model) == null ? field : model;
            if (field.scope != null) {
                below.add(field.scope);
            }
        }
        remaining -= group.size();
        // A lone selection set of an exclusive group gets a full check anyway.
        if (below.size() > 1) {
            below.sort(Comparator.comparingInt(scope -> scope.id));
            enqueue(below, exclusive);
        } else if (below.size() == 1 && !exclusive) {
            enqueueAlone(below.get(0));
        }
        return null;
    }

    /** The sets of fields that can apply to one object: those of each object type, with those of all abstract types. */
    private List<List<FieldUse>> byObjectType(List<FieldUse> group) {
        if (group.size() == 1) {
            return List.of(group);
        }
        Map<ObjectType, List<FieldUse>> concrete = new LinkedHashMap<>();
        List<FieldUse> anywhere = new ArrayList<>();
        for (FieldUse field : group) {
            (field.parent instanceof ObjectType type
                            ? concrete.computeIfAbsent(type, key -> new ArrayList<>())
                            : anywhere)
                    .add(field);
        }
        concrete.values().forEach(fields -> fields.addAll(anywhere));
        return concrete.size() <= 1 ? List.of(group) : List.copyOf(concrete.values());
    }

    private void enqueue(List<Scope> scopes, boolean exclusive) {
        Merged merged = new Merged(scopes, exclusive);
        if (seen.add(merged)) {
            pending.push(merged);
        }
    }
}
