package dev.sextant.client.jsonpath;

import dev.sextant.client.json.JsonValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A side of a comparison, or an argument of a function. */
interface Operand {
    /** Null stands for what the RFC calls Nothing. */
    @Nullable
    JsonValue evaluate(JsonValue current, JsonValue root);

    static Operand literal(String json) {
        JsonValue value = JsonValue.of(json);
        return (current, root) -> value;
    }

    /** The only match of a query. */
    static Operand valueOf(Query query) {
        return (current, root) -> {
            List<JsonValue> found = query.take(current, root, 2);
            return found.size() == 1 ? found.get(0) : null;
        };
    }

    static Operand countOf(Query query) {
        return (current, root) -> {
            AtomicLong count = new AtomicLong();
            query.select(current, root, match -> count.incrementAndGet() > 0);
            return JsonValue.of(count.toString());
        };
    }

    static Operand lengthOf(Operand operand) {
        return (current, root) -> {
            JsonValue value = operand.evaluate(current, root);
            if (value == null || !(value.isContainer() || value.kind() == JsonValue.Kind.STRING)) {
                return null;
            }
            AtomicLong length = new AtomicLong(value.size());
            if (!value.isContainer()) {
                value.read(character -> length.incrementAndGet() > 0);
            }
            return JsonValue.of(length.toString());
        };
    }

    /** RFC 9535, section 2.3.5.2.2. */
    static boolean compare(@Nullable JsonValue left, String operator, @Nullable JsonValue right) {
        return switch (operator) {
            case "==" -> equal(left, right);
            case "!=" -> !equal(left, right);
            case "<" -> less(left, right);
            case "<=" -> less(left, right) || equal(left, right);
            default -> compare(right, operator.replace('>', '<'), left);
        };
    }

    private static boolean equal(@Nullable JsonValue left, @Nullable JsonValue right) {
        if (left == null || right == null) {
            return left == null && right == null;
        }
        if (left.kind() != right.kind() || left.size() != right.size()) {
            return false;
        }
        if (!left.isContainer()) {
            return order(left, right) == 0;
        }
        for (JsonValue child : left.children()) {
            boolean keyed = left.kind() == JsonValue.Kind.OBJECT;
            if (!equal(child, keyed ? right.get(child.key()) : right.get(child.position()))) {
                return false;
            }
        }
        return true;
    }

    private static boolean less(@Nullable JsonValue left, @Nullable JsonValue right) {
        return left != null
                && right != null
                && left.kind() == right.kind()
                && (left.kind() == JsonValue.Kind.NUMBER || left.kind() == JsonValue.Kind.STRING)
                && order(left, right) < 0;
    }

    private static int order(JsonValue left, JsonValue right) {
        Optional<BigDecimal> first = left.number();
        Optional<BigDecimal> second = right.number();
        return first.isPresent() && second.isPresent()
                ? first.get().compareTo(second.get())
                : Arrays.compare(
                        left.text().codePoints().toArray(),
                        right.text().codePoints().toArray());
    }
}
