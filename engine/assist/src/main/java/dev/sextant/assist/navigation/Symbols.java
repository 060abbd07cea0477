package dev.sextant.assist.navigation;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.docs.Signature;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.internal.VariableScope;
import dev.sextant.assist.text.Span;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The symbols of one document, which may be half typed. Without a schema, only the document's own are known. */
public final class Symbols {
    private final @Nullable Schema schema;
    private final Parsed parsed;

    /** The symbols of a parsed text. */
    public Symbols(@Nullable Schema schema, Parsed parsed) {
        this.schema = schema;
        this.parsed = parsed;
    }

    /** The symbol whose name a caret touches. An alias stands for its field, and a sign for the name after it. */
    public Optional<Symbol> at(int caret) {
        String text = parsed.source().text();
        boolean onSign = caret < text.length() && "$@".indexOf(text.charAt(caret)) >= 0;
        return exactlyAt(onSign ? caret + 1 : caret)
                .or(() -> caret > 0
                        ? exactlyAt(caret - 1).filter(found -> found.span().end() == caret)
                        : Optional.empty());
    }

    /**
     * The places of a symbol's name, its definition included, in order. Those of a variable are in its operation, in
     * the fragments of that, and in any other operation that shares one of these uses.
     */
    public List<Span> usages(Symbol symbol) {
        List<? extends Node> roots = symbol.kind() == Symbol.Kind.VARIABLE
                ? VariableScope.of(parsed, symbol.span().start(), symbol.name())
                : List.of(parsed.document());
        List<Span> spans = new ArrayList<>();
        for (Node root : roots) {
            Walker.walk(schema, root, cursor -> {
                if (isUse(cursor, symbol)) {
                    spans.add(Span.of(cursor.node()));
                }
                return Visitor.Step.CONTINUE;
            });
        }
        return spans;
    }

    private boolean isUse(Cursor cursor, Symbol symbol) {
        Node node = cursor.node();
        String name = node instanceof EnumValue value ? value.name() : node instanceof Name word ? word.value() : "";
        if (!name.equals(symbol.name()) || kindOf(cursor) != symbol.kind()) {
            return false;
        }
        SchemaElement wanted = symbol.element();
        SchemaElement found = elementOf(cursor);
        return wanted == null || (found != null && found.coordinate().equals(wanted.coordinate()));
    }

    private Optional<Symbol> exactlyAt(int offset) {
        Cursor cursor = Walker.at(schema, parsed.document(), offset);
        Node node = cursor.node();
        if (!(node instanceof Name || node instanceof EnumValue) || node.start() == node.end()) {
            return Optional.empty();
        }
        Span span = Span.of(node);
        String name = span.in(parsed.source().text());
        return switch (kindOf(cursor)) {
            case SCHEMA_ELEMENT ->
                Optional.ofNullable(elementOf(cursor))
                        .map(element -> new Symbol(
                                Symbol.Kind.SCHEMA_ELEMENT,
                                element.name(),
                                span,
                                Signature.qualified(requireNonNull(schema), element),
                                Objects.requireNonNullElse(element.description(), ""),
                                element,
                                null));
            case VARIABLE ->
                Optional.of(Nodes.operationsAround(parsed, cursor).stream()
                        .flatMap(operation -> VariableDefinitions.find(operation, name).stream())
                        .findFirst()
                        .map(found -> own(
                                cursor,
                                declaration(found),
                                found.description(),
                                found.variable().name()))
                        .orElseGet(() -> own(cursor, "$" + name, null, null)));
            case FRAGMENT ->
                Optional.of(Nodes.fragment(parsed, name)
                        .map(found -> own(
                                cursor,
                                "fragment " + name + " on " + found.typeCondition(),
                                found.description(),
                                found.name()))
                        .orElseGet(() -> own(cursor, "fragment " + name, null, null)));
            case OPERATION ->
                Optional.ofNullable(cursor.nearest(OperationDefinition.class))
                        .map(found ->
                                own(cursor, found.kind().keyword() + " " + name, found.description(), found.name()));
        };
    }

    private static String declaration(VariableDefinition variable) {
        Value preset = variable.origin().isDamaged() ? null : variable.defaultValue();
        return "$" + variable.variable().name() + ": " + variable.type()
                + (preset == null ? "" : " = " + Printer.inline(preset));
    }

    private Symbol own(
            Cursor cursor, String declaration, @Nullable StringValue description, @Nullable Name definition) {
        Span span = Span.of(cursor.node());
        return new Symbol(
                kindOf(cursor),
                span.in(parsed.source().text()),
                span,
                new Signature(List.of(new Signature.Part(declaration, null, null))),
                description == null ? "" : description.value(),
                null,
                definition == null ? null : Span.of(definition));
    }

    private static Symbol.Kind kindOf(Cursor cursor) {
        Node owner = ownerOf(cursor);
        if (owner instanceof Variable) {
            return Symbol.Kind.VARIABLE;
        } else if (owner instanceof FragmentSpread || owner instanceof FragmentDefinition) {
            return Symbol.Kind.FRAGMENT;
        }
        return owner instanceof OperationDefinition ? Symbol.Kind.OPERATION : Symbol.Kind.SCHEMA_ELEMENT;
    }

    private @Nullable SchemaElement elementOf(Cursor cursor) {
        Node owner = ownerOf(cursor);
        Type expected = cursor.inputType();
        if (owner instanceof EnumValue value) {
            return expected != null && expected.named() instanceof EnumType type ? type.value(value.name()) : null;
        } else if (owner instanceof TypeRef.Named type) {
            return schema == null ? null : schema.type(type.name().value());
        } else if (owner instanceof Argument || owner instanceof ObjectField) {
            return cursor.inputValue();
        } else if (owner instanceof Directive) {
            return cursor.directive();
        }
        return owner instanceof Field ? cursor.field() : null;
    }

    private static Node ownerOf(Cursor cursor) {
        Cursor parent = cursor.parent();
        return cursor.node() instanceof Name && parent != null ? parent.node() : cursor.node();
    }
}
