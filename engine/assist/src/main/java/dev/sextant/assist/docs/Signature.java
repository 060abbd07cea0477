package dev.sextant.assist.docs;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.highlight.Role;
import dev.sextant.assist.internal.Elements;
import dev.sextant.core.ast.Value;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An element on one line, much as SDL writes it, in parts that can be coloured and followed.
 *
 * @param parts from left to right
 */
public record Signature(List<Part> parts) {
    private static final int MOST_ARGUMENTS = 3;

    /** Copies the list. */
    public Signature {
        parts = List.copyOf(parts);
    }

    /**
     * A word or some punctuation.
     *
     * @param text what is written
     * @param role what it is for; null for punctuation
     * @param target the element that it names, or null
     */
    public record Part(
            String text, @Nullable Role role, @Nullable SchemaElement target) {}

    /** As its owner lists it: {@code ships(first, after): [Ship!]!} or {@code first: Int = 10}. */
    public static Signature of(SchemaElement element) {
        List<Part> parts = new ArrayList<>();
        if (element instanceof NamedType type) {
            parts.add(new Part(type.kind().keyword() + " ", Role.KEYWORD, null));
        }
        parts.add(name(element));
        List<? extends Member> arguments = element instanceof NamedType ? List.of() : Elements.membersOf(element);
        for (int i = 0; i < Math.min(arguments.size(), MOST_ARGUMENTS); i++) {
            parts.add(plain(i == 0 ? "(" : ", "));
            parts.add(name(arguments.get(i)));
        }
        if (!arguments.isEmpty()) {
            parts.add(plain(arguments.size() > MOST_ARGUMENTS ? ", …)" : ")"));
        }
        return finish(element, parts);
    }

    /** Under its schema coordinate: {@code Port.ships: [Ship!]!} or {@code Port.ships(first:): Int = 10}. */
    public static Signature qualified(Schema schema, SchemaElement element) {
        if (!(element instanceof Member)) {
            return of(element);
        }
        SchemaCoordinate at = element.coordinate();
        List<Part> parts = new ArrayList<>();
        parts.add(name(requireNonNull(schema.find(new SchemaCoordinate(at.directive(), at.name(), null, null)))));
        if (at.member() != null) {
            parts.add(plain("."));
            parts.add(name(requireNonNull(schema.find(new SchemaCoordinate(false, at.name(), at.member(), null)))));
        }
        if (at.argument() != null) {
            parts.addAll(List.of(plain("("), name(element), plain(":)")));
        }
        return finish(element, parts);
    }

    /** The parts' texts, joined. */
    @Override
    public String toString() {
        return parts.stream().map(Part::text).collect(Collectors.joining());
    }

    private static Signature finish(SchemaElement element, List<Part> parts) {
        Type type = Elements.typeOf(element);
        if (type != null) {
            parts.add(plain(": "));
            parts.add(new Part(type.toString(), Role.TYPE, type.named()));
        }
        Value preset = element instanceof InputValue input ? input.defaultValue() : null;
        if (preset != null) {
            parts.add(plain(" = "));
            parts.add(new Part(Printer.inline(preset), Role.LITERAL, null));
        }
        if (element instanceof InputObjectType input && input.isOneOf()) {
            parts.add(new Part(" @oneOf", Role.DIRECTIVE, null));
        }
        return new Signature(parts);
    }

    private static Part name(SchemaElement element) {
        if (element instanceof SchemaDirective) {
            return new Part("@" + element.name(), Role.DIRECTIVE, element);
        }
        if (element instanceof NamedType) {
            return new Part(element.name(), Role.TYPE, element);
        }
        Role role = element instanceof InputValue ? Role.ARGUMENT : Role.FIELD;
        return new Part(element.name(), element instanceof EnumMember ? Role.LITERAL : role, element);
    }

    private static Part plain(String text) {
        return new Part(text, null, null);
    }
}
