package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input object between braces.
 *
 * @param fields the fields, in order
 * @param origin where it came from
 */
public record ObjectValue(List<ObjectField> fields, Origin origin) implements Value {
    /** Copies the list. */
    public ObjectValue {
        fields = List.copyOf(fields);
    }

    /** The first field of a name, or null. */
    public @Nullable ObjectField field(String name) {
        return Names.first(fields, ObjectField::name, name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Equality.of(this, other);
    }

    @Override
    public int hashCode() {
        return fields.size();
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
