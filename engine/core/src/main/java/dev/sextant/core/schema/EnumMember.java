package dev.sextant.core.schema;

import dev.sextant.core.ast.EnumValueDefinition;
import dev.sextant.core.language.SchemaCoordinate;

/** A value of an enum type. */
public final class EnumMember extends Member {
    private final EnumType owner;
    private final EnumValueDefinition definition;

    EnumMember(EnumType owner, EnumValueDefinition definition) {
        super(definition);
        this.owner = owner;
        this.definition = definition;
    }

    @Override
    public EnumValueDefinition definition() {
        return definition;
    }

    @Override
    public SchemaCoordinate coordinate() {
        return new SchemaCoordinate(false, owner.name(), name(), null);
    }
}
