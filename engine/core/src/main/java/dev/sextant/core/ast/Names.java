package dev.sextant.core.ast;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a node by its name in a short list. */
final class Names {
    private Names() {}

    static <T> @Nullable T first(List<T> nodes, Function<T, Name> nameOf, String name) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nameOf.apply(nodes.get(i)).value().equals(name)) {
                return nodes.get(i);
            }
        }
        return null;
    }
}
