package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeKind;

/** An enum type. */
public final class EnumBuilder extends TypeBuilder<EnumBuilder> {
    EnumBuilder(String name) {
        super(TypeKind.ENUM, name);
    }

    /** The value of a name, which is added if it is new. */
    public EnumValueBuilder value(String value) {
        return enumValues.computeIfAbsent(value, EnumValueBuilder::new);
    }
}
