package dev.sextant.assist.completion;

import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Walker;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The place of a word in the grammar and the schema. It is found by parsing the text with a stand-in for the word, so
 * that the one parser decides it, and an empty word or one that looks like a keyword is a name like any other.
 *
 * @param cursor at the stand-in
 */
record CompletionContext(
        Schema schema, Parsed parsed, Cursor cursor, Word word, Layout layout, SharedFragments shared) {
    private static final String STAND_IN = "__caret";

    static CompletionContext of(Schema schema, String text, Word word, SharedFragments shared) {
        if (word.lacksColon()) {
            CompletionContext entry = parse(schema, text, word, STAND_IN + ":0 ", shared);
            if (entry.owner() instanceof Argument || entry.owner() instanceof ObjectField) {
                return entry;
            }
        }
        return parse(schema, text, word, STAND_IN + " ", shared);
    }

    /** The node that the word names, or is. */
    Node owner() {
        return ownerCursor().node();
    }

    /** The cursor above that of the owner; at the root, the root's. */
    Cursor outer() {
        return Objects.requireNonNullElse(ownerCursor().parent(), cursor);
    }

    boolean isWord(@Nullable Name name) {
        return name != null && name.start() == word.span().start();
    }

    /** Empty braces to follow the word: on three lines if it has its line to itself. */
    Template braces() {
        int start = word.previous() == TokenKind.SPREAD
                ? word.previousSpan().start()
                : word.span().start();
        if (owner() instanceof Field || outer().node() instanceof InlineFragment) {
            start = owner() instanceof Field ? owner().start() : outer().node().start();
        }
        boolean alone = outer().node() instanceof FragmentDefinition || layout.startsLine(start);
        String indent = layout.indent(start);
        return (alone && layout.endsLine(word.span().end())
                        ? Template.around(" {\n" + indent + layout.step(), "\n" + indent + "}")
                        : Template.around(" { ", " }"))
                .continuing();
    }

    /** The variables that are defined here, each with its type; of two with one name, the first. */
    Map<String, VariableDefinition> variables() {
        Map<String, VariableDefinition> byName = new LinkedHashMap<>();
        Nodes.operationsAround(parsed, cursor).stream()
                .flatMap(operation -> operation.variables().stream())
                .forEach(each -> byName.putIfAbsent(each.variable().name().value(), each));
        return byName;
    }

    private Cursor ownerCursor() {
        Cursor parent = cursor.parent();
        return cursor.node() instanceof Name && parent != null ? parent : cursor;
    }

    private static CompletionContext parse(
            Schema schema, String text, Word word, String standIn, SharedFragments shared) {
        Span span = word.span();
        Parsed parsed = Parser.parse(new TextEdit(span.start(), span.end(), standIn).applyTo(text));
        return new CompletionContext(
                schema, parsed, Walker.at(schema, parsed.document(), span.start() + 1), word, new Layout(text), shared);
    }
}
