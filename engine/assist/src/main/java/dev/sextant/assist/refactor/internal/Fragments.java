package dev.sextant.assist.refactor.internal;

import dev.sextant.assist.internal.Blocks;
import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Moves selections into a named fragment, and back. Comments move with them. */
public final class Fragments {
    private Fragments() {}

    /**
     * Extracts the selections that a range touches; for a mere caret, all that the field or inline fragment at it
     * selects, or a leaf with its siblings. The caret is left on the new name. Empty outside a selection set, and where
     * the type is unknown or there is a syntax error.
     */
    public static Optional<CaretEdit> extract(Schema schema, Parsed parsed, Span range) {
        return extract(schema, parsed, range, "");
    }

    /** The same under a name, unless that is empty. */
    public static Optional<CaretEdit> extract(Schema schema, Parsed parsed, Span range, String wanted) {
        Cursor set = setAround(schema, parsed, range).orElse(null);
        CompositeType type = set == null ? null : set.parentType();
        if (set == null || type == null || set.node().origin().isDamaged()) {
            return Optional.empty();
        }
        List<Selection> chosen = ((SelectionSet) set.node())
                .selections().stream()
                        .filter(each -> range.start() == range.end()
                                || (each.start() < range.end() && range.start() < each.end()))
                        .toList();
        if (chosen.isEmpty() || (chosen.size() == 1 && chosen.get(0) instanceof FragmentSpread)) {
            return Optional.empty();
        }
        String text = parsed.source().text();
        String step = new Layout(text).step();
        Span moved =
                new Span(chosen.get(0).start(), chosen.get(chosen.size() - 1).end());
        String name = Nodes.freeName(
                wanted.isEmpty() ? type.name() + "Fields" : wanted,
                parsed.document().fragments().stream()
                        .map(each -> each.name().value())
                        .toList());
        String definition =
                "fragment " + name + " on " + type + " {\n" + step + Blocks.reindent(text, moved, step) + "\n}";
        return Optional.of(new CaretEdit(
                Edits.join(
                        text,
                        List.of(
                                new TextEdit(moved.start(), moved.end(), "..." + name),
                                new LayoutEdits(parsed).addDefinition(Snippet.of(definition)))),
                moved.start() + "...".length() + name.length()));
    }

    /**
     * Replaces the spread at a caret with what its fragment selects, inside an inline fragment unless the type is the
     * same and there are no directives. The definition goes with its last spread.
     */
    public static Optional<CaretEdit> inline(Schema schema, Parsed parsed, int caret) {
        Cursor cursor = Walker.at(schema, parsed.document(), caret);
        FragmentSpread spread = cursor.nearest(FragmentSpread.class);
        FragmentDefinition fragment = spread == null
                ? null
                : Nodes.fragment(parsed, spread.name().value()).orElse(null);
        if (spread == null
                || fragment == null
                || fragment.origin().isDamaged()
                || spread.origin().isDamaged()
                || Span.of(fragment).touches(caret)) {
            return Optional.empty();
        }
        String text = parsed.source().text();
        String indent = Indentation.at(text, spread.start());
        boolean bare = spread.directives().isEmpty()
                && Objects.equals(cursor.parentType(), schema.type(fragment.typeCondition()));
        String written = bare
                ? contents(parsed, fragment.selectionSet(), indent)
                : "... on " + fragment.typeCondition()
                        + text.substring(spread.name().end(), spread.end()) + " "
                        + Blocks.reindent(text, Span.of(fragment.selectionSet()), indent);
        List<TextEdit> edits = new ArrayList<>(List.of(new TextEdit(spread.start(), spread.end(), written)));
        long spreads = Nodes.under(parsed.document(), FragmentSpread.class).stream()
                .filter(each -> each.name().equals(spread.name()))
                .count();
        if (spreads == 1) {
            // The comments inside have moved with the selections, so none may stay behind.
            Parsed withoutComments = new Parsed(parsed.source(), parsed.document(), List.of(), List.of());
            edits.add(new LayoutEdits(withoutComments).removeDefinition(fragment));
        }
        return Optional.of(Edits.keeping(spread.start(), text, edits));
    }

    private static String contents(Parsed parsed, SelectionSet set, String indent) {
        String text = parsed.source().text();
        String inside = text.substring(set.start() + 1, set.end() - 1);
        int start = set.end() - 1 - inside.stripLeading().length();
        int end = set.start() + 1 + inside.stripTrailing().length();
        boolean endsInComment =
                parsed.comments().stream().anyMatch(comment -> comment.start() < end && end <= comment.end());
        return Blocks.reindent(text, new Span(start, end), indent) + (endsInComment ? "\n" + indent : "");
    }

    private static Optional<Cursor> setAround(Schema schema, Parsed parsed, Span range) {
        Cursor cursor = Walker.at(schema, parsed.document(), range.start());
        Selection at = cursor.nearest(Selection.class);
        SelectionSet own = at instanceof Field field
                ? field.selectionSet()
                : at instanceof InlineFragment inline ? inline.selectionSet() : null;
        boolean inHead = range.start() == range.end() && own != null && range.start() <= own.start();
        return Nodes.upFrom(inHead && own != null ? Walker.at(schema, parsed.document(), own.start()) : cursor)
                .filter(each -> each.node() instanceof SelectionSet set && (inHead || range.end() <= set.end()))
                .findFirst();
    }
}
