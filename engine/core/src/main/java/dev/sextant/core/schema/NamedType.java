package dev.sextant.core.schema;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.internal.Prelude;
import java.util.List;
import java.util.function.Function;

/** A type with a name, its definition and all its extensions taken together. */
public abstract sealed class NamedType extends SchemaElement implements Type
        permits CompositeType, ScalarType, EnumType, InputObjectType {
    private final List<TypeDefinition> definitions;
    private final boolean builtIn;

    NamedType(List<TypeDefinition> definitions) {
        super(definitions.get(0).name(), definitions.get(0).description());
        this.definitions = List.copyOf(definitions);
        this.builtIn = Prelude.isBuiltIn(definitions.get(0));
    }

    /** Which of the six kinds it is. */
    public final TypeKind kind() {
        return definition().kind();
    }

    /** Whether it is one of the specification's scalars or introspection types. */
    public final boolean isBuiltIn() {
        return builtIn;
    }

    @Override
    public final TypeDefinition definition() {
        return definitions.get(0);
    }

    /** The definition, then the extensions. */
    public final List<TypeDefinition> definitions() {
        return definitions;
    }

    /** The directives applied to the definition and the extensions. */
    public final List<Directive> directives() {
        return gather(TypeDefinition::directives);
    }

    @Override
    public final NamedType named() {
        return this;
    }

    @Override
    public final SchemaCoordinate coordinate() {
        return new SchemaCoordinate(false, name(), null, null);
    }

    /** One kind of part, from the definition and the extensions. */
    final <T> List<T> gather(Function<TypeDefinition, List<T>> part) {
        return definitions.size() == 1
                ? part.apply(definitions.get(0))
                : definitions.stream().map(part).flatMap(List::stream).toList();
    }

    /** Completes the type once all types exist, as they may refer to each other in circles. */
    abstract void link(Function<TypeRef, Type> types);
}
