package dev.sextant.core.schema;

import dev.sextant.core.ast.TypeDefinition;
import java.util.List;

/** One of several object types, which {@link #possibleTypes()} lists. */
public final class UnionType extends CompositeType {
    UnionType(List<TypeDefinition> definitions) {
        super(definitions);
    }
}
