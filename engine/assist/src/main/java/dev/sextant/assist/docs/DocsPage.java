package dev.sextant.assist.docs;

import dev.sextant.assist.internal.Elements;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InterfaceType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.UnionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page of a schema element, or of the schema as a whole.
 *
 * @param element what the page is about; null for the schema itself
 * @param description its description in Markdown, or null
 * @param sections the lists of related elements, none of them empty
 */
public record DocsPage(
        @Nullable SchemaElement element, @Nullable String description, List<Section> sections) {
    /** Copies the list, without its empty sections. */
    public DocsPage {
        sections = sections.stream()
                .filter(section -> !section.entries().isEmpty())
                .toList();
    }

    /** What a section lists. More topics may be added. */
    public enum Topic {
        /** The query, mutation and subscription types. */
        ROOTS,
        /** All other types. */
        TYPES,
        /** The schema's directives. */
        DIRECTIVES,
        /** The fields of an object, an interface or an input object. */
        FIELDS,
        /** The arguments of a field or a directive. */
        ARGUMENTS,
        /** The values of an enum. */
        VALUES,
        /** The interfaces that a type implements. */
        INTERFACES,
        /** The objects and interfaces that implement an interface. */
        IMPLEMENTERS,
        /** The members of a union. */
        POSSIBLE_TYPES,
        /** The type of a field, an argument or an input field. */
        TYPE,
        /** The fields, arguments, input fields and unions that refer to a type. */
        USED_BY
    }

    /**
     * A list on a page.
     *
     * @param topic what it lists
     * @param entries the elements
     */
    public record Section(Topic topic, List<SchemaElement> entries) {
        /** Copies the list. */
        public Section {
            entries = List.copyOf(entries);
        }
    }

    /** The page of the schema itself. */
    public static DocsPage of(Schema schema) {
        List<ObjectType> roots = Stream.of(OperationKind.values())
                .map(schema::rootType)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new DocsPage(
                null,
                schema.description(),
                List.of(
                        inOrder(Topic.ROOTS, roots),
                        sorted(
                                Topic.TYPES,
                                Elements.types(schema)
                                        .filter(type ->
                                                !(type instanceof ObjectType object && roots.contains(object)))),
                        sorted(Topic.DIRECTIVES, schema.directives().stream())));
    }

    /** The page of one element of a schema. */
    public static DocsPage of(Schema schema, SchemaElement element) {
        List<Section> sections = new ArrayList<>();
        if (element instanceof NamedType type) {
            sections.addAll(aboutType(schema, type));
        } else {
            sections.add(inOrder(Topic.ARGUMENTS, Elements.membersOf(element)));
            Type type = Elements.typeOf(element);
            sections.add(inOrder(Topic.TYPE, type == null ? List.of() : List.of(type.named())));
        }
        return new DocsPage(element, element.description(), sections);
    }

    private static List<Section> aboutType(Schema schema, NamedType type) {
        List<Section> sections = new ArrayList<>();
        if (type instanceof CompositeType composite) {
            sections.add(sorted(Topic.FIELDS, composite.fields().stream()));
            sections.add(inOrder(Topic.INTERFACES, composite.interfaces()));
        } else {
            sections.add(inOrder(type instanceof EnumType ? Topic.VALUES : Topic.FIELDS, Elements.membersOf(type)));
        }
        if (type instanceof UnionType union) {
            sections.add(sorted(Topic.POSSIBLE_TYPES, union.possibleTypes().stream()));
        } else if (type instanceof InterfaceType implemented) {
            sections.add(sorted(
                    Topic.IMPLEMENTERS,
                    Elements.types(schema)
                            .filter(other -> other instanceof CompositeType composite
                                    && composite.interfaces().contains(implemented))));
        }
        sections.add(sorted(Topic.USED_BY, Elements.all(schema).filter(user -> uses(user, type))));
        return sections;
    }

    private static boolean uses(SchemaElement user, NamedType type) {
        Type used = Elements.typeOf(user);
        return used == null
                ? user instanceof UnionType union && type instanceof ObjectType object && union.includes(object)
                : used.named().equals(type);
    }

    private static Section inOrder(Topic topic, List<? extends SchemaElement> entries) {
        return new Section(topic, List.copyOf(entries));
    }

    private static Section sorted(Topic topic, Stream<? extends SchemaElement> entries) {
        return inOrder(
                topic,
                entries.sorted(Comparator.comparing(SchemaElement::toString, String.CASE_INSENSITIVE_ORDER))
                        .toList());
    }
}
