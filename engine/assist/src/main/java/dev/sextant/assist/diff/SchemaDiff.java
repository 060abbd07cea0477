package dev.sextant.assist.diff;

import dev.sextant.assist.diff.Change.Risk;
import dev.sextant.assist.internal.Elements;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.UnionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares two schemas. */
public final class SchemaDiff {
    private final List<Change> changes = new ArrayList<>();

    private SchemaDiff() {}

    /** The changes, the most risky first, and otherwise in the order of their coordinates. */
    public static List<Change> between(Schema before, Schema after) {
        SchemaDiff diff = new SchemaDiff();
        diff.match(Elements.types(before).toList(), Elements.types(after).toList(), added -> Risk.SAFE, diff::types);
        diff.match(ownDirectives(before), ownDirectives(after), added -> Risk.SAFE, diff::directives);
        for (OperationKind kind : OperationKind.values()) {
            diff.roots(kind, before.rootType(kind), after);
        }
        return diff.changes.stream()
                .sorted(Comparator.comparing(Change::risk)
                        .thenComparing(change -> change.coordinate().toString()))
                .toList();
    }

    private <T extends SchemaElement> void match(
            List<T> before, List<T> after, Function<T, Risk> riskOfAdding, BiConsumer<T, T> compare) {
        Map<String, T> unmatched = new LinkedHashMap<>();
        after.forEach(element -> unmatched.put(element.name(), element));
        for (T old : before) {
            T now = unmatched.remove(old.name());
            if (now == null) {
                boolean standard = old instanceof NamedType type && type.isBuiltIn();
                report(Risk.BREAKING, old, standard ? "is no longer used, and so is gone" : "was removed", topic(old));
            } else {
                compare.accept(old, now);
                notes(old, now);
            }
        }
        for (T added : unmatched.values()) {
            if (added instanceof InputValue value && value.isRequired()) {
                report(Risk.BREAKING, added, "was added, and is required", topic(added));
            } else {
                report(riskOfAdding.apply(added), added, "was added");
            }
        }
    }

    private void types(NamedType old, NamedType now) {
        if (old.kind() != now.kind()) {
            report(Risk.BREAKING, old, "changed from " + kindOf(old) + " to " + kindOf(now), topic(old));
        } else if (old instanceof EnumType choices) {
            match(choices.values(), ((EnumType) now).values(), added -> Risk.DANGEROUS, (value, same) -> {});
        } else if (old instanceof InputObjectType input) {
            InputObjectType next = (InputObjectType) now;
            match(input.fields(), next.fields(), added -> Risk.DANGEROUS, this::inputs);
            flag(
                    old,
                    !input.isOneOf(),
                    !next.isOneOf(),
                    "now takes exactly one field",
                    "no longer takes exactly one field");
        } else if (old instanceof UnionType union) {
            relatives(union, union.possibleTypes(), ((UnionType) now).possibleTypes(), "includes");
        } else if (old instanceof CompositeType holder) {
            match(holder.fields(), ((CompositeType) now).fields(), added -> Risk.SAFE, this::fields);
            relatives(holder, holder.interfaces(), ((CompositeType) now).interfaces(), "implements");
        }
    }

    private void relatives(
            NamedType type, List<? extends NamedType> before, List<? extends NamedType> after, String verb) {
        differences(
                before.stream().map(NamedType::name).toList(),
                after.stream().map(NamedType::name).toList(),
                gone -> report(Risk.BREAKING, type, "no longer " + verb + " " + gone, Uses.overlap(type.name(), gone)),
                added -> report(Risk.DANGEROUS, type, "now " + verb + " " + added));
    }

    private void fields(OutputField old, OutputField now) {
        match(old.arguments(), now.arguments(), added -> Risk.DANGEROUS, this::inputs);
        if (!old.type().toString().equals(now.type().toString())) {
            boolean sameName =
                    old.type().named().name().equals(now.type().named().name());
            report(
                    isNarrower(now.type(), old.type()) ? Risk.SAFE : Risk.BREAKING,
                    old,
                    retyped(old.type(), now.type()),
                    sameName ? new String[] {topic(old)} : new String[] {topic(old), Uses.inside(old)});
        }
    }

    private void inputs(InputValue old, InputValue now) {
        if (!isNarrower(old.type(), now.type())) {
            report(Risk.BREAKING, old, retyped(old.type(), now.type()), topic(old));
            return;
        }
        if (!old.type().toString().equals(now.type().toString())) {
            report(Risk.SAFE, old, retyped(old.type(), now.type()));
        }
        String was = textOf(old.defaultValue());
        String is = textOf(now.defaultValue());
        if (was.isEmpty() && !is.isEmpty()) {
            report(Risk.SAFE, old, "now has the default " + is);
        } else if (!was.equals(is)) {
            String what =
                    is.isEmpty() ? "no longer has the default " + was : "changed its default from " + was + " to " + is;
            report(Risk.DANGEROUS, old, what, topic(old));
        }
    }

    private void directives(SchemaDirective old, SchemaDirective now) {
        match(old.arguments(), now.arguments(), added -> Risk.SAFE, this::inputs);
        flag(old, old.isRepeatable(), now.isRepeatable(), "can no longer be repeated", "can now be repeated");
        differences(
                old.locations(),
                now.locations(),
                gone -> report(Risk.BREAKING, old, "is no longer allowed on " + gone, topic(old)),
                added -> report(Risk.SAFE, old, "is now allowed on " + added));
    }

    /** A root type that was removed has been reported as such. */
    private void roots(OperationKind kind, @Nullable ObjectType old, Schema after) {
        ObjectType now = after.rootType(kind);
        if (old != null
                && after.type(old.name()) instanceof ObjectType
                && (now == null || !now.name().equals(old.name()))) {
            report(Risk.BREAKING, old, "is no longer the " + kind.keyword() + " type", topic(old));
        }
    }

    private void notes(SchemaElement old, SchemaElement now) {
        if (!Objects.toString(old.description(), "").equals(Objects.toString(now.description(), ""))) {
            report(Risk.SAFE, old, "has another description");
        }
        if (old instanceof Member was && now instanceof Member is && was.isDeprecated() != is.isDeprecated()) {
            report(Risk.SAFE, old, is.isDeprecated() ? "is now deprecated" : "is no longer deprecated");
        }
    }

    /** For something that an element allows. */
    private void flag(SchemaElement element, boolean was, boolean is, String lost, String gained) {
        if (was && !is) {
            report(Risk.BREAKING, element, lost, topic(element));
        } else if (is && !was) {
            report(Risk.SAFE, element, gained);
        }
    }

    private void report(Risk risk, SchemaElement element, String what, String... topics) {
        changes.add(
                new Change(risk, element, nounFor(element) + " " + element.coordinate() + " " + what + ".", topics));
    }

    private static <T> void differences(List<T> before, List<T> after, Consumer<T> gone, Consumer<T> added) {
        Set<T> was = new HashSet<>(before);
        Set<T> is = new HashSet<>(after);
        before.stream().filter(Predicate.not(is::contains)).forEach(gone);
        after.stream().filter(Predicate.not(was::contains)).forEach(added);
    }

    /** Whether a type is the other but for allowing null in fewer places. */
    private static boolean isNarrower(Type type, Type other) {
        if (other instanceof NonNullType && !(type instanceof NonNullType)) {
            return false;
        }
        if (type.nullable() instanceof ListType list) {
            return other.nullable() instanceof ListType wider && isNarrower(list.item(), wider.item());
        }
        return other.nullable() instanceof NamedType named
                && named.name().equals(type.named().name());
    }

    /** With an object's fields in the order of their names, since their order means nothing. */
    private static String textOf(@Nullable Value value) {
        if (value instanceof ObjectValue object) {
            return object.fields().stream()
                    .map(field -> field.name().value() + ": " + textOf(field.value()))
                    .sorted()
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof ListValue list) {
            return list.items().stream().map(SchemaDiff::textOf).collect(Collectors.joining(", ", "[", "]"));
        }
        return value == null ? "" : Printer.inline(value instanceof StringValue text ? Values.of(text.value()) : value);
    }

    private static String retyped(Type old, Type now) {
        return "changed its type from " + old + " to " + now;
    }

    private static String topic(SchemaElement element) {
        return element.coordinate().toString();
    }

    private static String nounFor(SchemaElement element) {
        if (element instanceof InputValue) {
            return topic(element).endsWith(":)") ? "Argument" : "Input field";
        }
        if (element instanceof NamedType) {
            return "Type";
        }
        return element instanceof OutputField ? "Field" : element instanceof EnumMember ? "Enum value" : "Directive";
    }

    private static String kindOf(NamedType type) {
        return type.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static List<SchemaDirective> ownDirectives(Schema schema) {
        return schema.directives().stream()
                .filter(directive -> !directive.isBuiltIn())
                .toList();
    }
}
