package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the user has chosen about what the builder lists.
 *
 * @param root the row whose contents are in view; null for the whole tree
 * @param filter what the names of the rows under {@code filtered} must hold; empty for no filter
 * @param chosen the rows that were opened or closed; the others are open if they are ticked
 * @param unfolded the fields that show all their arguments, and single arguments that stay in view
 */
record BuilderView(
        @Nullable RowPath root,
        String filter,
        @Nullable RowPath filtered,
        boolean selectedOnly,
        boolean hideDeprecated,
        Map<RowPath, Boolean> chosen,
        Set<RowPath> unfolded) {

    BuilderView withRoot(@Nullable RowPath other) {
        return new BuilderView(other, filter, null, selectedOnly, hideDeprecated, chosen, unfolded);
    }

    /** The row under which the lines are; null if they start with the roots. */
    @Nullable
    RowPath top() {
        return root != null || filter.isEmpty() ? root : filtered;
    }

    /** Whether a row is left out, with all that is under it. */
    boolean hides(Row row) {
        RowPath top = top();
        if (top == null) {
            return selectedOnly && !row.ticked() && row.kind() != Row.Kind.ROOT;
        }
        if (row.path().depth() <= top.depth()) {
            return !BuilderListing.isWithin(top, row.path());
        }
        String words = (row.prefix() + row.name()).toLowerCase(Locale.ROOT);
        return (selectedOnly && !row.ticked())
                || (row.path().depth() == top.depth() + 1 && !words.contains(filter.toLowerCase(Locale.ROOT)));
    }
}
