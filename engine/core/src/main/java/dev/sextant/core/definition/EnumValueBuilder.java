package dev.sextant.core.definition;

import dev.sextant.core.ast.EnumValueDefinition;
import dev.sextant.core.ast.Values;

/** A value of an enum type. */
public final class EnumValueBuilder extends MemberBuilder<EnumValueBuilder> {
    EnumValueBuilder(String name) {
        super(Values.enumValue(name).name());
    }

    EnumValueDefinition build() {
        return new EnumValueDefinition(description, name, directives, origin);
    }
}
