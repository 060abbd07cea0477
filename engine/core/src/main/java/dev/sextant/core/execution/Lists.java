package dev.sextant.core.execution;

import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Reads whatever a resolver may give for a list. */
final class Lists {
    private Lists() {}

    /** Adds the value's items for as long as each is admitted, so that an endless one is no harm; false if it is not a list. */
    static boolean drain(Object value, List<@Nullable Object> items, BooleanSupplier admitted) {
        if (value instanceof Iterable<?> iterable) {
            drain(iterable.iterator(), items, admitted);
        } else if (value instanceof BaseStream<?, ?> stream) {
            try (stream) {
                drain(stream.iterator(), items, admitted);
            }
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value) && admitted.getAsBoolean(); i++) {
                items.add(Array.get(value, i));
            }
        } else {
            return false;
        }
        return true;
    }

    private static void drain(Iterator<?> source, List<@Nullable Object> items, BooleanSupplier admitted) {
        while (source.hasNext() && admitted.getAsBoolean()) {
            items.add(source.next());
        }
    }
}
