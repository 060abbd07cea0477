package dev.sextant.core.ast;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Equality for the nodes through which trees nest. The one that records get takes a dozen stack frames for each level, which
 * overflows the stack before a text reaches the limit on nesting.
 */
final class Equality {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    private Equality() {}

    private record Pair(@Nullable Object left, @Nullable Object right) {}

    static boolean of(Node node, @Nullable Object other) {
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(node, other)));
        while (!pending.isEmpty()) {
            Pair next = pending.pop();
            if (!matches(next.left(), next.right(), pending)) {
                return false;
            }
        }
        return true;
    }

    /** Compares what can be compared at once, and leaves the parts for later. */
    private static boolean matches(@Nullable Object left, @Nullable Object right, Deque<Pair> pending) {
        if (left instanceof List<?> items && right instanceof List<?> others && items.size() == others.size()) {
            for (int i = 0; i < items.size(); i++) {
                pending.push(new Pair(items.get(i), others.get(i)));
            }
            return true;
        }
        if (!(left instanceof Node) || left instanceof StringValue) {
            return Objects.equals(left, right);
        }
        if (right == null || left.getClass() != right.getClass()) {
            return false;
        }
        try {
            for (Method accessor : ACCESSORS.get(left.getClass())) {
                pending.push(new Pair(accessor.invoke(left), accessor.invoke(right)));
            }
            return true;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Nodes are public records.", e);
        }
    }
}
