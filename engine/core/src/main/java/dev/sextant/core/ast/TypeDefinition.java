package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition or extension of a named type. The lists that its kind has no use for are empty.
 *
 * @param description the description, or null
 * @param extension whether it starts with {@code extend}
 * @param kind the kind of type
 * @param name the name
 * @param interfaces the interfaces that an object or interface type implements
 * @param directives the applied directives
 * @param unionMembers the members of a union
 * @param fields the fields of an object or interface type
 * @param inputFields the fields of an input object type
 * @param enumValues the values of an enum
 * @param origin where it came from
 */
public record TypeDefinition(
        @Nullable StringValue description,
        boolean extension,
        TypeKind kind,
        Name name,
        List<TypeRef.Named> interfaces,
        List<Directive> directives,
        List<TypeRef.Named> unionMembers,
        List<FieldDefinition> fields,
        List<InputValueDefinition> inputFields,
        List<EnumValueDefinition> enumValues,
        Origin origin)
        implements Definition, Directed {
    /** Copies the lists. */
    public TypeDefinition {
        interfaces = List.copyOf(interfaces);
        directives = List.copyOf(directives);
        unionMembers = List.copyOf(unionMembers);
        fields = List.copyOf(fields);
        inputFields = List.copyOf(inputFields);
        enumValues = List.copyOf(enumValues);
    }

    /** A definition with nothing but a name. */
    public static TypeDefinition empty(TypeKind kind, Name name) {
        return new TypeDefinition(
                null,
                false,
                kind,
                name,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                name.origin());
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
