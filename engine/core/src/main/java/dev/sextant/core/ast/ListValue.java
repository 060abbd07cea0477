package dev.sextant.core.ast;

import java.util.List;

/**
 * Values between square brackets.
 *
 * @param items the items, in order
 * @param origin where it came from
 */
public record ListValue(List<Value> items, Origin origin) implements Value {
    /** Copies the list. */
    public ListValue {
        items = List.copyOf(items);
    }
}
