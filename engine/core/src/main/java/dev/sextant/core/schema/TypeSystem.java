package dev.sextant.core.schema;

import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.internal.Prelude;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The linked types and directives of a document. It takes whatever it is given, and validation reports the flaws: two
 * definitions of one type are merged, an extension stands in for a missing definition, and an unknown type is a scalar.
 */
final class TypeSystem {
    private final Map<String, NamedType> types = new LinkedHashMap<>();
    private final Map<String, SchemaDirective> directives = new LinkedHashMap<>();
    private final Map<OperationKind, ObjectType> roots = new EnumMap<>(OperationKind.class);
    private final List<SchemaDefinition> schemaDefinitions;
    private final List<NamedType> typeList;

    TypeSystem(Document document) {
        Map<String, List<TypeDefinition>> parts = new LinkedHashMap<>();
        for (TypeDefinition definition : document.definitions(TypeDefinition.class)) {
            if (!Prelude.types().containsKey(definition.name().value())) {
                parts.computeIfAbsent(definition.name().value(), name -> new ArrayList<>(1))
                        .add(definition);
            }
        }
        parts.forEach((name, definitions) -> types.put(name, create(ofOneKind(definitions))));
        Prelude.types().forEach((name, definition) -> {
            // The specification lists a built-in scalar only where something refers to it.
            if (definition.kind() != TypeKind.SCALAR) {
                types.put(name, create(List.of(definition)));
            }
        });
        Function<TypeRef, Type> resolver = this::resolveOrDeclare;
        List.copyOf(types.values()).forEach(type -> type.link(resolver));

        Stream.concat(document.definitions(DirectiveDefinition.class).stream(), Prelude.directives().values().stream())
                .forEach(directive -> directives.computeIfAbsent(
                        directive.name().value(), name -> new SchemaDirective(directive, resolver)));
        schemaDefinitions = document.definitions(SchemaDefinition.class);
        findRoots();
        typeList = List.copyOf(types.values());
    }

    List<NamedType> types() {
        return typeList;
    }

    @Nullable
    NamedType type(String name) {
        return types.get(name);
    }

    List<SchemaDirective> directives() {
        return List.copyOf(directives.values());
    }

    @Nullable
    SchemaDirective directive(String name) {
        return directives.get(name);
    }

    @Nullable
    ObjectType root(OperationKind kind) {
        return roots.get(kind);
    }

    List<SchemaDefinition> schemaDefinitions() {
        return schemaDefinitions;
    }

    /** The type for a reference, given the named type inside it. */
    static Type wrap(TypeRef reference, NamedType named) {
        if (reference instanceof TypeRef.NonNull nonNull) {
            return new NonNullType(wrap(nonNull.inner(), named));
        }
        return reference instanceof TypeRef.ListOf list ? new ListType(wrap(list.item(), named)) : named;
    }

    private Type resolveOrDeclare(TypeRef reference) {
        Name name = reference.named().name();
        NamedType named = types.get(name.value());
        if (named == null) {
            TypeDefinition builtIn = Prelude.types().get(name.value());
            named = new ScalarType(List.of(builtIn != null ? builtIn : TypeDefinition.empty(TypeKind.SCALAR, name)));
            types.put(name.value(), named);
        }
        return wrap(reference, named);
    }

    private void findRoots() {
        for (SchemaDefinition schema : schemaDefinitions) {
            schema.roots()
                    .forEach(root -> offerRoot(root.kind(), root.type().name().value()));
        }
        if (schemaDefinitions.stream().allMatch(SchemaDefinition::extension)) {
            for (OperationKind kind : OperationKind.values()) {
                offerRoot(kind, kind.defaultTypeName());
            }
        }
    }

    private void offerRoot(OperationKind kind, String typeName) {
        if (types.get(typeName) instanceof ObjectType root) {
            roots.putIfAbsent(kind, root);
        }
    }

    /** The first definition, then the other parts that agree with it on the kind of type. */
    private static List<TypeDefinition> ofOneKind(List<TypeDefinition> parts) {
        if (parts.size() == 1) {
            return parts;
        }
        parts.sort(Comparator.comparing(TypeDefinition::extension));
        return parts.stream().filter(part -> part.kind() == parts.get(0).kind()).toList();
    }

    private static NamedType create(List<TypeDefinition> definitions) {
        return switch (definitions.get(0).kind()) {
            case SCALAR -> new ScalarType(definitions);
            case OBJECT -> new ObjectType(definitions);
            case INTERFACE -> new InterfaceType(definitions);
            case UNION -> new UnionType(definitions);
            case ENUM -> new EnumType(definitions);
            case INPUT_OBJECT -> new InputObjectType(definitions);
        };
    }
}
