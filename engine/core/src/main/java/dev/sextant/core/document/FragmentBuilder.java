package dev.sextant.core.document;

/** The body of a named or inline fragment. */
public final class FragmentBuilder extends SelectionBuilder<FragmentBuilder> {
    FragmentBuilder(UsedDefinitions needs) {
        super(needs);
    }
}
