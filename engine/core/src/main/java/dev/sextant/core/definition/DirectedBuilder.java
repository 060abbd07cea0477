package dev.sextant.core.definition;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A part of a schema that directives can be applied to.
 *
 * @param <B> the builder itself, so that calls can be chained
 */
public abstract class DirectedBuilder<B> extends ElementBuilder<B> {
    final List<Directive> directives = new ArrayList<>();

    DirectedBuilder(String name) {
        super(name);
    }

    /** Applies a directive that needs no arguments. */
    public final B directive(String directive) {
        return directive(directive, Map.of());
    }

    /** Applies a directive, with values as {@link Values#of} takes them. */
    public final B directive(String directive, Map<String, ?> arguments) {
        return apply(Sdl.directive(directive, arguments));
    }

    final B apply(Directive directive) {
        directives.add(directive);
        return self();
    }
}
