package dev.sextant.core.schema;

import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.language.SchemaCoordinate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An argument of a field or directive, or a field of an input object type. */
public final class InputValue extends Member {
    private final SchemaElement owner;
    private final InputValueDefinition definition;
    private final Type type;

    InputValue(SchemaElement owner, InputValueDefinition definition, Function<TypeRef, Type> types) {
        super(definition);
        this.owner = owner;
        this.definition = definition;
        this.type = types.apply(definition.type());
    }

    /** The type of its value. */
    public Type type() {
        return type;
    }

    /** The default, or null if there is none. */
    public @Nullable Value defaultValue() {
        return definition.defaultValue();
    }

    /** Whether it must be given: it is non-null and has no default. */
    public boolean isRequired() {
        return type instanceof NonNullType && definition.defaultValue() == null;
    }

    @Override
    public InputValueDefinition definition() {
        return definition;
    }

    @Override
    public SchemaCoordinate coordinate() {
        SchemaCoordinate outer = owner.coordinate();
        return owner instanceof InputObjectType
                ? new SchemaCoordinate(false, outer.name(), name(), null)
                : new SchemaCoordinate(outer.directive(), outer.name(), outer.member(), name());
    }
}
