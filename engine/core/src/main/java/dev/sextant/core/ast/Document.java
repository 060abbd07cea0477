package dev.sextant.core.ast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A whole text: operations, fragments, type system definitions, or a mix.
 *
 * @param definitions the definitions, in order
 * @param origin where it came from
 */
public record Document(List<Definition> definitions, Origin origin) implements Node {
    /** Copies the list. */
    public Document {
        definitions = List.copyOf(definitions);
    }

    /** A document made in code. */
    public static Document of(List<? extends Definition> definitions) {
        return new Document(List.copyOf(definitions), Origin.NONE);
    }

    /** The definitions of one kind, in order. */
    public <T extends Definition> List<T> definitions(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Definition definition : definitions) {
            if (kind.isInstance(definition)) {
                found.add(kind.cast(definition));
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** The operations, in order. */
    public List<OperationDefinition> operations() {
        return definitions(OperationDefinition.class);
    }

    /** The fragments, in order. */
    public List<FragmentDefinition> fragments() {
        return definitions(FragmentDefinition.class);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
