package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.validation.internal.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Ways through a schema, and the checks on input values, that several rules share. */
final class Elements {
    private Elements() {}

    /** The schema's own types of one class. */
    static <T extends NamedType> List<T> types(Schema schema, Class<T> kind) {
        List<T> types = new ArrayList<>();
        for (NamedType type : schema.types()) {
            if (kind.isInstance(type) && !type.isBuiltIn()) {
                types.add(kind.cast(type));
            }
        }
        return types;
    }

    /** Gives the action every element that the schema defines itself. */
    static void forEach(Schema schema, Consumer<SchemaElement> action) {
        for (SchemaDirective directive : schema.directives()) {
            if (!directive.isBuiltIn()) {
                action.accept(directive);
                directive.arguments().forEach(action);
            }
        }
        for (NamedType type : types(schema, NamedType.class)) {
            action.accept(type);
            if (type instanceof CompositeType composite) {
                for (OutputField field : composite.fields()) {
                    action.accept(field);
                    field.arguments().forEach(action);
                }
            } else if (type instanceof InputObjectType input) {
                input.fields().forEach(action);
            } else if (type instanceof EnumType enumType) {
                enumType.values().forEach(action);
            }
        }
    }

    /** The names after {@code implements}, or the members of a union, as written in a type and its extensions. */
    static List<TypeRef.Named> references(NamedType type) {
        List<TypeRef.Named> names = new ArrayList<>();
        for (TypeDefinition definition : type.definitions()) {
            names.addAll(definition.interfaces());
            names.addAll(definition.unionMembers());
        }
        return names;
    }

    /** The places where a type's {@link #references} name another. */
    static List<TypeRef.Named> referencesTo(NamedType type, NamedType other) {
        return references(type).stream()
                .filter(reference -> reference.name().value().equals(other.name()))
                .toList();
    }

    /** An argument or input field has an input type, and is not both required and deprecated. */
    static void checkInputValue(InputValue input, Node typePlace, Findings findings) {
        if (!input.type().isInput()) {
            findings.error(
                    "\"" + input + "\" cannot have the output type \"" + input.type()
                            + "\". Use a scalar, an enum or an input type.",
                    typePlace);
        }
        Directive deprecated = input.isDeprecated() ? input.definition().directive("deprecated") : null;
        if (deprecated != null && input.isRequired()) {
            findings.error(
                    "\"" + input
                            + "\" is required, so it cannot be deprecated. Make it nullable, or give it a default.",
                    deprecated,
                    input.definition().type());
        }
    }
}
