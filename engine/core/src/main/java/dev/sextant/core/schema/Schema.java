package dev.sextant.core.schema;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.internal.Prelude;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Types and directives, with the resolvers and hooks bound to them. Immutable, and safe to share between threads. */
public final class Schema {
    private final TypeSystem system;
    private final Wiring wiring;

    private Schema(TypeSystem system, Wiring wiring) {
        this.system = system;
        this.wiring = wiring;
    }

    /**
     * The schema that a document's type system definitions describe, unchecked. {@code Schemas.fromDocument} does the same
     * and reports the flaws.
     */
    public static Schema unchecked(Document document) {
        return new Schema(new TypeSystem(document), Wiring.NONE);
    }

    /**
     * This schema with more resolvers and hooks. It shares its types with this one.
     *
     * @throws IllegalArgumentException if something is bound to a name that the schema lacks
     */
    public Schema wire(Consumer<WiringBuilder> bindings) {
        WiringBuilder builder = new WiringBuilder(this);
        bindings.accept(builder);
        return new Schema(system, builder.build());
    }

    /** The resolvers and hooks. */
    public Wiring wiring() {
        return wiring;
    }

    /** The description of the {@code schema} definition, or null. */
    public @Nullable String description() {
        return definitions().stream()
                .map(SchemaDefinition::description)
                .filter(Objects::nonNull)
                .map(StringValue::value)
                .findFirst()
                .orElse(null);
    }

    /** The {@code schema} definition and its extensions, if there are any. */
    public List<SchemaDefinition> definitions() {
        return system.schemaDefinitions();
    }

    /** The type at which operations of a kind start, or null if the schema has no such operations. */
    public @Nullable ObjectType rootType(OperationKind kind) {
        return system.root(kind);
    }

    /** All named types: the schema's own in the order of their definition, then the built-in ones that it needs. */
    public List<NamedType> types() {
        return system.types();
    }

    /** The type of a name, or null. */
    public @Nullable NamedType type(String name) {
        return system.type(name);
    }

    /** The type that a reference stands for, or null if the name in it is unknown. */
    public @Nullable Type type(TypeRef reference) {
        NamedType named = type(reference.named().name().value());
        return named == null ? null : TypeSystem.wrap(reference, named);
    }

    /** All directives: the schema's own, then the built-in ones. */
    public List<SchemaDirective> directives() {
        return system.directives();
    }

    /** The directive of a name, given without the at sign, or null. */
    public @Nullable SchemaDirective directive(String name) {
        return system.directive(name);
    }

    /** The field that a selection of a name in a type means, {@code __typename}, {@code __schema} and {@code __type} included; or null. */
    public @Nullable OutputField field(CompositeType parent, String name) {
        if (name.startsWith("__") && (name.equals("__typename") || parent.equals(rootType(OperationKind.QUERY)))) {
            for (FieldDefinition meta : Prelude.metaFields()) {
                if (meta.name().value().equals(name)) {
                    return new OutputField(parent, meta, reference -> Objects.requireNonNull(type(reference)));
                }
            }
        }
        return parent.field(name);
    }

    /** The element that a coordinate names, or null. */
    public @Nullable SchemaElement find(SchemaCoordinate coordinate) {
        String member = coordinate.member();
        String argument = coordinate.argument();
        if (coordinate.directive()) {
            SchemaDirective directive = directive(coordinate.name());
            return directive == null || argument == null ? directive : directive.argument(argument);
        }
        NamedType type = type(coordinate.name());
        if (member == null) {
            return type;
        }
        if (type instanceof CompositeType composite) {
            OutputField field = field(composite, member);
            return field == null || argument == null ? field : field.argument(argument);
        }
        if (argument != null) {
            return null;
        }
        if (type instanceof EnumType enumType) {
            return enumType.value(member);
        }
        return type instanceof InputObjectType input ? input.field(member) : null;
    }
}
