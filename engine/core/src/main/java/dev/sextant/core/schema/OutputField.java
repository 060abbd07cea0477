package dev.sextant.core.schema;

import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.language.SchemaCoordinate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field of an object or interface type. */
public final class OutputField extends Member {
    private final CompositeType owner;
    private final FieldDefinition definition;
    private final Type type;
    private final Members<InputValue> arguments;

    OutputField(CompositeType owner, FieldDefinition definition, Function<TypeRef, Type> types) {
        super(definition);
        this.owner = owner;
        this.definition = definition;
        this.type = types.apply(definition.type());
        this.arguments = Members.of(definition.arguments(), argument -> new InputValue(this, argument, types));
    }

    /** The type that has this field. */
    public CompositeType owner() {
        return owner;
    }

    /** The type of its value. */
    public Type type() {
        return type;
    }

    /** The arguments, in the order of their definition. */
    public List<InputValue> arguments() {
        return arguments.list();
    }

    /** The argument of a name, or null. */
    public @Nullable InputValue argument(String name) {
        return arguments.get(name);
    }

    @Override
    public FieldDefinition definition() {
        return definition;
    }

    @Override
    public SchemaCoordinate coordinate() {
        return new SchemaCoordinate(false, owner.name(), name(), null);
    }
}
