package dev.sextant.core.schema;

import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.internal.Prelude;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A directive that a schema defines. */
public final class SchemaDirective extends SchemaElement {
    private final DirectiveDefinition definition;
    private final Members<InputValue> arguments;

    SchemaDirective(DirectiveDefinition definition, Function<TypeRef, Type> types) {
        super(definition.name(), definition.description());
        this.definition = definition;
        this.arguments = Members.of(definition.arguments(), argument -> new InputValue(this, argument, types));
    }

    /** The arguments, in the order of their definition. */
    public List<InputValue> arguments() {
        return arguments.list();
    }

    /** The argument of a name, or null. */
    public @Nullable InputValue argument(String name) {
        return arguments.get(name);
    }

    /** Where it may be applied. */
    public List<DirectiveLocation> locations() {
        return definition.locations().stream()
                .map(name -> DirectiveLocation.named(name.value()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Whether it may be applied more than once in one place. */
    public boolean isRepeatable() {
        return definition.repeatable();
    }

    /** Whether it is one of the specification's directives, and the schema has not defined it itself. */
    public boolean isBuiltIn() {
        return Prelude.isBuiltIn(definition);
    }

    @Override
    public DirectiveDefinition definition() {
        return definition;
    }

    @Override
    public SchemaCoordinate coordinate() {
        return new SchemaCoordinate(true, name(), null, null);
    }
}
