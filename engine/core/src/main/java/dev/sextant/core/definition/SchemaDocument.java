package dev.sextant.core.definition;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.EnumValueDefinition;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Turns a schema back into SDL nodes. */
final class SchemaDocument {
    private SchemaDocument() {}

    static Document of(Schema schema) {
        List<Definition> definitions = new ArrayList<>();
        schemaDefinition(schema).ifPresent(definitions::add);
        schema.directives().stream()
                .filter(directive -> !directive.isBuiltIn())
                .map(SchemaDirective::definition)
                .forEach(definitions::add);
        schema.types().stream()
                .filter(type -> !type.isBuiltIn())
                .map(SchemaDocument::merged)
                .forEach(definitions::add);
        return Document.of(definitions);
    }

    /** The definition is left out where it would only say what the names of the types say already. */
    private static Optional<SchemaDefinition> schemaDefinition(Schema schema) {
        List<RootOperation> roots = new ArrayList<>();
        boolean conventional = true;
        for (OperationKind kind : OperationKind.values()) {
            ObjectType root = schema.rootType(kind);
            conventional &= Objects.equals(root, schema.type(kind.defaultTypeName()));
            if (root != null) {
                roots.add(new RootOperation(kind, TypeRef.ref(root.name()), Origin.NONE));
            }
        }
        List<Directive> directives = schema.definitions().stream()
                .flatMap(definition -> definition.directives().stream())
                .toList();
        if (roots.isEmpty()) {
            // The grammar has no schema definition without roots, only an extension.
            return directives.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new SchemaDefinition(null, true, directives, roots, Origin.NONE));
        }
        StringValue description = Sdl.description(schema.description());
        boolean needed = !conventional || description != null || !directives.isEmpty();
        return needed
                ? Optional.of(new SchemaDefinition(description, false, directives, roots, Origin.NONE))
                : Optional.empty();
    }

    private static TypeDefinition merged(NamedType type) {
        TypeDefinition first = type.definition();
        return new TypeDefinition(
                first.description(),
                false,
                type.kind(),
                first.name(),
                distinct(type, TypeDefinition::interfaces, TypeRef.Named::name),
                type.directives(),
                distinct(type, TypeDefinition::unionMembers, TypeRef.Named::name),
                distinct(type, TypeDefinition::fields, FieldDefinition::name),
                distinct(type, TypeDefinition::inputFields, InputValueDefinition::name),
                distinct(type, TypeDefinition::enumValues, EnumValueDefinition::name),
                first.origin());
    }

    private static <T> List<T> distinct(
            NamedType type, Function<TypeDefinition, List<T>> part, Function<T, Name> nameOf) {
        Map<Name, T> byName = new LinkedHashMap<>();
        type.definitions()
                .forEach(definition ->
                        part.apply(definition).forEach(node -> byName.putIfAbsent(nameOf.apply(node), node)));
        return List.copyOf(byName.values());
    }
}
