package dev.sextant.client.jsonpath;

import dev.sextant.client.json.JsonValue;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks some of a value's children. */
interface Selector {
    Selector ALL = where((child, root) -> true);

    /** Returns false as soon as the receiver does. */
    boolean select(JsonValue from, JsonValue root, Predicate<JsonValue> receiver);

    /** A selector that picks one child at most. */
    interface Singular extends Selector {}

    static Singular name(String key) {
        return (from, root, receiver) -> offer(from.get(key), receiver);
    }

    static Singular index(long index) {
        return (from, root, receiver) ->
                from.kind() != JsonValue.Kind.ARRAY || offer(from.get(clamp(index, from, -1, from.size())), receiver);
    }

    /** RFC 9535, section 2.3.4.2.2. */
    static Selector slice(OptionalLong start, OptionalLong end, long step) {
        return (from, root, receiver) -> {
            if (from.kind() != JsonValue.Kind.ARRAY || step == 0) {
                return true;
            }
            int low = step > 0 ? 0 : -1;
            int high = low + from.size();
            long at = start.isPresent() ? clamp(start.getAsLong(), from, low, high) : step > 0 ? low : high;
            long stop = end.isPresent() ? clamp(end.getAsLong(), from, low, high) : step > 0 ? high : low;
            for (; step > 0 ? at < stop : at > stop; at += step) {
                if (!offer(from.get((int) at), receiver)) {
                    return false;
                }
            }
            return true;
        };
    }

    /** The children that pass a test, which is also given the root. */
    static Selector where(BiPredicate<JsonValue, JsonValue> test) {
        return (from, root, receiver) -> {
            for (JsonValue child : from.children()) {
                if (test.test(child, root) && !receiver.test(child)) {
                    return false;
                }
            }
            return true;
        };
    }

    private static int clamp(long index, JsonValue list, int low, int high) {
        return (int) Math.max(low, Math.min(high, index < 0 ? list.size() + index : index));
    }

    private static boolean offer(@Nullable JsonValue child, Predicate<JsonValue> receiver) {
        return child == null || receiver.test(child);
    }
}
