package dev.sextant.core.schema;

import dev.sextant.core.ast.TypeDefinition;
import java.util.List;

/** Fields that several types have. */
public final class InterfaceType extends CompositeType {
    InterfaceType(List<TypeDefinition> definitions) {
        super(definitions);
    }
}
