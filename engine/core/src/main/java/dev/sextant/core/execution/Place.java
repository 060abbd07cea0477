package dev.sextant.core.execution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a result: a field or a list item, linked to the place above it. */
sealed interface Place permits FieldCall, Place.Item {
    @Nullable
    Place above();

    /** The response name or list index. */
    Object key();

    /** The field that the place is, or is an item of. */
    FieldCall call();

    default List<Object> toPath() {
        Deque<Object> keys = new ArrayDeque<>();
        for (Place place = this; place != null; place = place.above()) {
            keys.push(place.key());
        }
        return List.copyOf(keys);
    }

    record Item(Place above, int index, FieldCall call) implements Place {
        @Override
        public Object key() {
            return index;
        }
    }
}
