package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An applied directive, such as {@code @skip(if: $brief)}.
 *
 * @param name the name, without the at sign
 * @param arguments the arguments, in order
 * @param origin where it came from
 */
public record Directive(Name name, List<Argument> arguments, Origin origin) implements Node {
    /** Copies the list. */
    public Directive {
        arguments = List.copyOf(arguments);
    }

    /** The first argument of a name, or null. */
    public @Nullable Argument argument(String name) {
        return Names.first(arguments, Argument::name, name);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
