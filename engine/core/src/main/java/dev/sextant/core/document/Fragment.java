package dev.sextant.core.document;

import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Name;

/** A named fragment. The document that spreads it gets its definition, and all that it needs in turn. Immutable. */
public final class Fragment {
    private final FragmentDefinition definition;
    private final UsedDefinitions needs = new UsedDefinitions();

    Fragment(FragmentDefinition definition, UsedDefinitions needs) {
        this.definition = definition;
        this.needs.addAll(needs);
    }

    /** The fragment's own definition. */
    public FragmentDefinition definition() {
        return definition;
    }

    UsedDefinitions needs() {
        return needs;
    }

    /** Checks a fragment's name, which has one more rule than other names. */
    static Name name(String name) {
        if (name.equals("on")) {
            throw new IllegalArgumentException("A fragment cannot be called \"on\".");
        }
        return Name.of(name);
    }
}
