package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code schema} definition or extension.
 *
 * @param description the description, or null
 * @param extension whether it starts with {@code extend}
 * @param directives the applied directives
 * @param roots the root types that it names
 * @param origin where it came from
 */
public record SchemaDefinition(
        @Nullable StringValue description,
        boolean extension,
        List<Directive> directives,
        List<RootOperation> roots,
        Origin origin)
        implements Definition, Directed {
    /** Copies the lists. */
    public SchemaDefinition {
        directives = List.copyOf(directives);
        roots = List.copyOf(roots);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
