package dev.sextant.core.schema;

import dev.sextant.core.ast.TypeDefinition;
import java.util.List;

/** An output type with fields. */
public final class ObjectType extends CompositeType {
    ObjectType(List<TypeDefinition> definitions) {
        super(definitions);
    }
}
