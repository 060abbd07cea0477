package dev.sextant.core.projection;

import dev.sextant.core.document.Fragment;

/**
 * A named fragment that only projections of its own type can spread. Immutable.
 *
 * @param <P> the projection of its type
 */
public final class TypedFragment<P extends Projection<P>> {
    private final Fragment untyped;

    TypedFragment(Fragment untyped) {
        this.untyped = untyped;
    }

    /** The same fragment, to spread in an untyped document. */
    public Fragment untyped() {
        return untyped;
    }
}
