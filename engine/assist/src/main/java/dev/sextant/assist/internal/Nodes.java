package dev.sextant.assist.internal;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds nodes in a document, and names that are still free. */
public final class Nodes {
    private Nodes() {}

    /** The nodes of a class at or under a root, in the order of the text. */
    public static <T extends Node> List<T> under(Node root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        Walker.walk(root, cursor -> {
            if (kind.isInstance(cursor.node())) {
                found.add(kind.cast(cursor.node()));
            }
            return Visitor.Step.CONTINUE;
        });
        return found;
    }

    /** A cursor and those above it, the nearest first. */
    public static Stream<Cursor> upFrom(Cursor cursor) {
        return Stream.iterate(cursor, Objects::nonNull, Cursor::parent);
    }

    public static Optional<FragmentDefinition> fragment(Parsed parsed, String name) {
        return parsed.document().fragments().stream()
                .filter(fragment -> fragment.name().value().equals(name))
                .findFirst();
    }

    /** A document's fragments, for many look-ups. Of two with one name, the first counts. */
    public static Map<String, FragmentDefinition> fragmentsByName(Document document) {
        Map<String, FragmentDefinition> byName = new HashMap<>();
        document.fragments().forEach(each -> byName.putIfAbsent(each.name().value(), each));
        return byName;
    }

    /** The operations whose variables are in scope at a node: its own, or those that use its fragment. */
    public static List<OperationDefinition> operationsAround(Parsed parsed, Cursor cursor) {
        OperationDefinition own = cursor.nearest(OperationDefinition.class);
        FragmentDefinition fragment = cursor.nearest(FragmentDefinition.class);
        if (fragment == null) {
            return Stream.ofNullable(own).toList();
        }
        return parsed.document().operations().stream()
                .filter(each -> UsedNames.of(parsed, each)
                        .fragments()
                        .contains(fragment.name().value()))
                .toList();
    }

    /** The type that a variable needs to stand at a value: that of the place, but never null for {@code @oneOf}. */
    public static Optional<Type> variableType(Cursor value) {
        Cursor entry = value.parent();
        Cursor object = entry != null && entry.node() instanceof ObjectField ? entry.parent() : null;
        Type holder = object == null ? null : object.inputType();
        boolean oneOf = holder != null && holder.named() instanceof InputObjectType input && input.isOneOf();
        return Optional.ofNullable(value.inputType()).map(type -> oneOf ? new NonNullType(type.nullable()) : type);
    }

    /** A name, or if that is taken the same with the lowest number after it that is not. */
    public static String freeName(String wanted, Collection<String> taken) {
        Set<String> names = new HashSet<>(taken);
        String name = wanted;
        for (int number = 2; names.contains(name); number++) {
            name = wanted + number;
        }
        return name;
    }
}
