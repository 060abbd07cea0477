package dev.sextant.core.print;

import static dev.sextant.core.print.Doc.EMPTY;
import static dev.sextant.core.print.Doc.concat;
import static dev.sextant.core.print.Doc.line;
import static dev.sextant.core.print.Doc.text;

import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.MemberDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.TypeDefinition;
import java.util.List;
import java.util.function.Function;

/** Lays out type system definitions and extensions. */
final class TypeSystemLayout {
    private final Sequences sequences;
    private final ValueLayout values;

    TypeSystemLayout(Sequences sequences, ValueLayout values) {
        this.sequences = sequences;
        this.values = values;
    }

    Doc schema(SchemaDefinition schema) {
        return concat(
                values.description(schema.description()),
                text(schema.extension() ? "extend schema" : "schema"),
                values.directives(schema),
                body(schema.roots(), this::root));
    }

    Doc root(RootOperation root) {
        return text(root.kind().keyword() + ": " + root.type());
    }

    Doc type(TypeDefinition type) {
        return concat(
                values.description(type.description()),
                text((type.extension() ? "extend " : "") + type.kind().keyword() + " " + type.name()),
                type.interfaces().isEmpty()
                        ? EMPTY
                        : concat(text(" implements"), sequences.interfaces(type.interfaces())),
                values.directives(type),
                type.unionMembers().isEmpty() ? EMPTY : concat(text(" ="), sequences.column(type.unionMembers(), "|")),
                body(type.fields(), this::member),
                body(type.inputFields(), this::member),
                body(type.enumValues(), this::member));
    }

    Doc directive(DirectiveDefinition directive) {
        return concat(
                values.description(directive.description()),
                text("directive @" + directive.name()),
                sequences.parenthesized(directive.arguments(), true, this::member),
                text(directive.repeatable() ? " repeatable on" : " on"),
                sequences.row(directive.locations(), "|", text(" | ")));
    }

    Doc member(MemberDefinition member) {
        Doc name = text(member.name().value());
        if (member instanceof FieldDefinition field) {
            return concat(
                    values.description(field.description()),
                    name,
                    sequences.parenthesized(field.arguments(), true, this::member),
                    text(": " + field.type()),
                    values.directives(field));
        }
        if (member instanceof InputValueDefinition input) {
            return concat(
                    values.description(input.description(), line(" ")),
                    name,
                    text(": " + input.type()),
                    values.defaultValue(input.defaultValue()),
                    values.directives(input));
        }
        return concat(values.description(member.description()), name, values.directives(member));
    }

    private <T extends Node> Doc body(List<T> members, Function<T, Doc> layout) {
        return members.isEmpty() ? EMPTY : concat(text(" "), sequences.block(members, layout));
    }
}
