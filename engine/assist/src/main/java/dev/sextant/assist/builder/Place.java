package dev.sextant.assist.builder;

import dev.sextant.assist.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row with what lies behind it: an element of the schema, and the node that the text has for it, if any. */
abstract class Place {
    final Page page;
    final RowPath path;
    private final @Nullable Place above;

    Place(Page page, @Nullable Place above, String step) {
        this.page = page;
        this.above = above;
        this.path = above == null ? RowPath.of(step) : above.path.then(step);
    }

    abstract Row row();

    abstract List<Place> children();

    abstract boolean isTicked();

    /** Only called if it is not ticked. */
    abstract TextEdit tick();

    /** Only called if it is ticked. */
    abstract TextEdit untick();

    String step() {
        return path.steps().get(path.depth());
    }

    RootPlace root() {
        return above == null ? (RootPlace) this : above.root();
    }

    /** Whether this place lies in the definition of a named fragment. */
    boolean isWithin(String fragment) {
        return above != null && above.isWithin(fragment);
    }
}
