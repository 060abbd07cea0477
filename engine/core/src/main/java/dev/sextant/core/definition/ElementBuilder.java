package dev.sextant.core.definition;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.metadata.Key;
import org.jspecify.annotations.Nullable;

/**
 * What all parts of a schema defined in code can have.
 *
 * @param <B> the builder itself, so that calls can be chained
 */
public abstract class ElementBuilder<B> {
    final Name name;

    @Nullable
    StringValue description;

    Origin origin = Origin.NONE;

    ElementBuilder(String name) {
        this.name = Name.of(name);
    }

    /** Sets the description, in Markdown. */
    public final B description(String text) {
        description = Sdl.description(text);
        return self();
    }

    /** Attaches a value, which the element's {@code metadata()} gives back. */
    public final <T> B metadata(Key<T> key, T value) {
        origin = origin.with(key, value);
        return self();
    }

    @SuppressWarnings("unchecked") // Only this package has subclasses, and each names itself as B.
    final B self() {
        return (B) this;
    }
}
