package dev.sextant.assist.internal;

import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through the elements of a schema, whatever their kind. */
public final class Elements {
    private Elements() {}

    /** The types, without those of introspection. */
    public static Stream<NamedType> types(Schema schema) {
        return schema.types().stream().filter(type -> !type.name().startsWith("__"));
    }

    /** Each type and directive, followed by its members and their arguments. */
    public static Stream<SchemaElement> all(Schema schema) {
        List<SchemaElement> all = new ArrayList<>();
        Stream.concat(types(schema), schema.directives().stream()).forEach(element -> collect(element, all));
        return all.stream();
    }

    /** The fields, values or arguments that an element has. */
    public static List<? extends Member> membersOf(SchemaElement element) {
        if (element instanceof CompositeType type) {
            return type.fields();
        }
        if (element instanceof InputObjectType type) {
            return type.fields();
        }
        if (element instanceof EnumType type) {
            return type.values();
        }
        if (element instanceof OutputField field) {
            return field.arguments();
        }
        return element instanceof SchemaDirective directive ? directive.arguments() : List.of();
    }

    /** The type of a field, an argument or an input field; null for any other element. */
    public static @Nullable Type typeOf(SchemaElement element) {
        if (element instanceof OutputField field) {
            return field.type();
        }
        return element instanceof InputValue input ? input.type() : null;
    }

    public static boolean isDeprecated(SchemaElement element) {
        return element instanceof Member member && member.isDeprecated();
    }

    private static void collect(SchemaElement element, List<SchemaElement> all) {
        all.add(element);
        membersOf(element).forEach(member -> collect(member, all));
    }
}
