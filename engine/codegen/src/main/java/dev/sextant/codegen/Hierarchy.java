package dev.sextant.codegen;

import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.UnionType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which Java interfaces a type has, and which of their methods. A flawed schema gets as much as will compile. */
final class Hierarchy {
    private final ReachableTypes reach;
    private final Map<CompositeType, Set<CompositeType>> above = new HashMap<>();
    private final Map<CompositeType, List<CompositeType>> below = new HashMap<>();

    Hierarchy(ReachableTypes reach) {
        this.reach = reach;
        List<CompositeType> types = reach.types().stream()
                .flatMap(type -> type instanceof CompositeType each ? Stream.of(each) : Stream.empty())
                .toList();
        types.forEach(type -> above.put(type, interfacesOf(type)));
        for (CompositeType type : types) {
            if (type instanceof UnionType) {
                type.possibleTypes().forEach(member -> aboveOf(member).add(type));
            }
        }
        // Interfaces that implement each other in a ring extend nothing.
        types.stream()
                .filter(type -> aboveOf(type).contains(type))
                .toList()
                .forEach(type -> aboveOf(type).clear());
        types.forEach(type -> aboveOf(type)
                .forEach(parent ->
                        below.computeIfAbsent(parent, any -> new ArrayList<>()).add(type)));
    }

    /** The interfaces and unions that a type is in, at any distance. */
    List<CompositeType> parents(CompositeType type) {
        return aboveOf(type).stream()
                .sorted(Comparator.comparing(NamedType::name))
                .toList();
    }

    /** The object types that are in an interface or a union. */
    List<CompositeType> objects(CompositeType type) {
        return below.getOrDefault(type, List.of()).stream()
                .filter(ObjectType.class::isInstance)
                .toList();
    }

    /** The fields that an entity or a DTO has methods for: of an interface, those that all who implement it can give. */
    List<OutputField> readable(CompositeType type) {
        return reach.fields(type).stream().filter(this::isKept).toList();
    }

    /** The interfaces' fields that a field stands for. */
    List<OutputField> overridden(OutputField field) {
        return parents(field.owner()).stream()
                .flatMap(parent -> Stream.ofNullable(parent.field(field.name())))
                .toList();
    }

    /** Whether Java sees an override. */
    boolean overrides(OutputField field) {
        return overridden(field).stream().anyMatch(this::isKept);
    }

    private boolean isKept(OutputField field) {
        return below.getOrDefault(field.owner(), List.of()).stream().allMatch(child -> {
            OutputField own = child.field(field.name());
            return own != null && reach.fields(child).contains(own) && fits(own.type(), field.type());
        });
    }

    private boolean fits(Type type, Type wanted) {
        if (wanted.nullable() instanceof ListType list) {
            return type.nullable() instanceof ListType own && fits(own.item(), list.item());
        }
        return type.nullable().equals(wanted.nullable())
                || (type.nullable() instanceof CompositeType own && aboveOf(own).contains(wanted.named()));
    }

    private Set<CompositeType> interfacesOf(CompositeType type) {
        Set<CompositeType> all = new HashSet<>();
        Deque<CompositeType> unread = new ArrayDeque<>(type.interfaces());
        while (!unread.isEmpty()) {
            CompositeType parent = unread.pop();
            if (all.add(parent)) {
                unread.addAll(parent.interfaces());
            }
        }
        all.removeIf(parent -> !reach.has(parent));
        return all;
    }

    private Set<CompositeType> aboveOf(CompositeType type) {
        return above.computeIfAbsent(type, any -> new HashSet<>());
    }
}
