package dev.sextant.core.definition;

/**
 * A field, argument, input field or enum value.
 *
 * @param <B> the builder itself, so that calls can be chained
 */
public abstract class MemberBuilder<B> extends DirectedBuilder<B> {
    MemberBuilder(String name) {
        super(name);
    }

    /** Marks it as deprecated. The reason should say what to use instead. */
    public final B deprecated(String reason) {
        return apply(Sdl.deprecated(reason));
    }
}
