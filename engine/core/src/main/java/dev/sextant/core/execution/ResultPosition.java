package dev.sextant.core.execution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a result: a field or a list item, linked to the place above it. */
sealed interface ResultPosition permits FieldCall, ResultPosition.Item {
    @Nullable
    ResultPosition above();

    /** The response name or list index. */
    Object key();

    /** The field that the place is, or is an item of. */
    FieldCall call();

    default List<Object> toPath() {
        Deque<Object> keys = new ArrayDeque<>();
        for (ResultPosition place = this; place != null; place = place.above()) {
            keys.push(place.key());
        }
        return List.copyOf(keys);
    }

    record Item(ResultPosition above, int index, FieldCall call) implements ResultPosition {
        @Override
        public Object key() {
            return index;
        }
    }
}
