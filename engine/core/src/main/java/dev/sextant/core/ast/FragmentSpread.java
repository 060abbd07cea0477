package dev.sextant.core.ast;

import java.util.List;

/**
 * A use of a named fragment, such as {@code ...ShipParts}.
 *
 * @param name the fragment's name
 * @param directives the applied directives
 * @param origin where it came from
 */
public record FragmentSpread(Name name, List<Directive> directives, Origin origin) implements Selection {
    /** Copies the list. */
    public FragmentSpread {
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
