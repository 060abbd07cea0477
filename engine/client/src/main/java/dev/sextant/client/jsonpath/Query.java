package dev.sextant.client.jsonpath;

import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Segments that start at the root, or in a filter at the value under test. */
record Query(boolean relative, List<Segment> segments) {
    /** The selectors in one pair of brackets, for a value's children or for all its descendants. */
    record Segment(boolean descends, List<Selector> selectors) {
        /** Whether it is one name or one index. */
        boolean singular() {
            return !descends && selectors.size() == 1 && selectors.get(0) instanceof Selector.Singular;
        }

        boolean select(JsonValue from, JsonValue root, Predicate<JsonValue> receiver) {
            for (Selector selector : selectors) {
                if (!selector.select(from, root, receiver)) {
                    return false;
                }
            }
            return !descends
                    || Selector.ALL.select(from, root, child -> !child.isContainer() || select(child, root, receiver));
        }
    }

    /** Returns false as soon as the receiver does. */
    boolean select(JsonValue current, JsonValue root, Predicate<JsonValue> receiver) {
        return select(0, relative ? current : root, root, receiver);
    }

    /** The first few matches. */
    List<JsonValue> take(JsonValue current, JsonValue root, int most) {
        List<JsonValue> found = new ArrayList<>();
        select(current, root, match -> found.add(match) && found.size() < most);
        return found;
    }

    private boolean select(int segment, JsonValue from, JsonValue root, Predicate<JsonValue> receiver) {
        return segment == segments.size()
                ? receiver.test(from)
                : segments.get(segment).select(from, root, child -> select(segment + 1, child, root, receiver));
    }
}
