package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place that holds selections, or would if it were ticked. */
abstract class Scope extends Place {
    static final String TYPENAME = "__typename";

    Scope(Page page, @Nullable Place above, String step) {
        super(page, above, step);
    }

    /** The type whose fields can be selected here; null if the schema lacks it. */
    abstract @Nullable NamedType type();

    /** Null unless the text has braces here, or must have them. */
    abstract @Nullable SelectionSet selectionSet();

    /** Writes this place, which has no selection set yet, around its first selection. */
    abstract TextEdit open(Snippet first);

    /** Takes away the last selection; a selection set cannot be empty. */
    abstract TextEdit close(Selection last);

    /** Whether a lone {@code __typename} here only keeps the braces from being empty. */
    boolean usesFiller() {
        return type() instanceof ObjectType;
    }

    @Override
    List<Place> children() {
        return SelectionPlaces.under(this);
    }

    /** The selections that the user meant. */
    final List<Selection> selections() {
        SelectionSet set = selectionSet();
        return set == null || isFilled(set) ? List.of() : set.selections();
    }

    final TextEdit add(Snippet selection) {
        SelectionSet set = selectionSet();
        if (set == null) {
            return open(selection);
        }
        return isFilled(set)
                ? page.splices().replace(set.selections().get(0), selection)
                : page.splices().append(set, selection);
    }

    final TextEdit remove(Selection selection) {
        return selections().size() > 1 ? page.splices().remove(selection) : close(selection);
    }

    /** For a scope that has to stay although it selects nothing any more. */
    final TextEdit fill(Selection last) {
        return page.splices().replace(last, Snippet.of(TYPENAME));
    }

    final Row.About aboutType() {
        NamedType type = type();
        return type == null
                ? new Row.About("", "", false, null, null)
                : new Row.About(type.name(), "", false, type.description(), null);
    }

    private boolean isFilled(SelectionSet set) {
        return usesFiller()
                && set.selections().size() == 1
                && set.selections().get(0) instanceof Field field
                && field.end() - field.start() == TYPENAME.length()
                && field.name().value().equals(TYPENAME);
    }
}
