package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why two fields cannot be merged. Each side lists its field, then the subfields that are to blame. */
record Conflict(String responseName, String reason, List<Field> left, List<Field> right) {
    private static final int MOST_SUBFIELDS = 19;

    /** The conflict between two fields themselves, or null. Exclusive ones never apply to the same object, so only their shapes must agree. */
    static @Nullable Conflict between(FieldUse a, FieldUse b, boolean exclusive) {
        String reason = reason(a, b, exclusive);
        return reason == null ? null : new Conflict(a.node.responseName(), reason, List.of(a.node), List.of(b.node));
    }

    /** The conflict between two fields whose subfields have the given ones. */
    static Conflict inherited(FieldUse a, FieldUse b, List<Conflict> below) {
        Conflict first = below.get(0);
        boolean deeper = first.left().size() > 1;
        String reason =
                deeper ? first.reason() : "for the subfield \"" + first.responseName() + "\", " + first.reason();
        return new Conflict(
                a.node.responseName(), reason, side(a, below, Conflict::left), side(b, below, Conflict::right));
    }

    /** The field's type, for comparing shapes. As in graphql-js, introspection fields take no part in that. */
    static @Nullable Type typeOf(FieldUse use) {
        return use.definition == null || use.definition.name().startsWith("__") ? null : use.definition.type();
    }

    private static List<Field> side(FieldUse field, List<Conflict> below, Function<Conflict, List<Field>> side) {
        return Stream.concat(
                        Stream.of(field.node),
                        below.stream().map(side).flatMap(List::stream).limit(MOST_SUBFIELDS))
                .toList();
    }

    private static @Nullable String reason(FieldUse a, FieldUse b, boolean exclusive) {
        if (!exclusive && !a.node.name().equals(b.node.name())) {
            return "one selects \"" + a.node.name() + "\" and the other \"" + b.node.name() + "\"";
        }
        if (!exclusive && !sameArguments(a.node, b.node)) {
            return "they have different arguments";
        }
        if (a.node.directive("stream") != null || b.node.directive("stream") != null) {
            return "a streamed field must stand alone";
        }
        Type typeA = typeOf(a);
        Type typeB = typeOf(b);
        return typeA == null || typeB == null || sameShape(typeA, typeB)
                ? null
                : "one is of type \"" + typeA + "\" and the other \"" + typeB + "\"";
    }

    private static boolean sameArguments(Field a, Field b) {
        return a.origin().isDamaged()
                || b.origin().isDamaged()
                || sameEntries(a.arguments(), b.arguments(), Argument::name, Argument::value);
    }

    /** Arguments and input fields are the same in any order. */
    private static <T> boolean sameEntries(List<T> a, List<T> b, Function<T, Name> name, Function<T, Value> value) {
        if (a.size() != b.size()) {
            return false;
        }
        List<T> left = sorted(a, name);
        List<T> right = sorted(b, name);
        for (int i = 0; i < left.size(); i++) {
            if (!name.apply(left.get(i)).equals(name.apply(right.get(i)))
                    || !sameValue(value.apply(left.get(i)), value.apply(right.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private static <T> List<T> sorted(List<T> entries, Function<T, Name> name) {
        return entries.size() < 2
                ? entries
                : entries.stream()
                        .sorted(Comparator.comparing(name.andThen(Name::value)))
                        .toList();
    }

    private static boolean sameValue(Value a, Value b) {
        if (a instanceof ObjectValue left && b instanceof ObjectValue right) {
            return sameEntries(left.fields(), right.fields(), ObjectField::name, ObjectField::value);
        }
        if (!(a instanceof ListValue left && b instanceof ListValue right)) {
            return a.equals(b);
        }
        boolean same = left.items().size() == right.items().size();
        for (int i = 0; same && i < left.items().size(); i++) {
            same = sameValue(left.items().get(i), right.items().get(i));
        }
        return same;
    }

    private static boolean sameShape(Type a, Type b) {
        if (a instanceof NonNullType || b instanceof NonNullType) {
            return a instanceof NonNullType && b instanceof NonNullType && sameShape(a.nullable(), b.nullable());
        }
        if (a instanceof ListType || b instanceof ListType) {
            return a instanceof ListType listA && b instanceof ListType listB && sameShape(listA.item(), listB.item());
        }
        return a.equals(b) || (!a.isLeaf() && !b.isLeaf());
    }
}
