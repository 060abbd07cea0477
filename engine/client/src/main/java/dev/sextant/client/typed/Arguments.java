package dev.sextant.client.typed;

import dev.sextant.core.metadata.Key;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of one field. They travel as variables. */
public final class Arguments {
    static final Key<Bound> BOUND = Key.named("bound");

    private final Map<String, Bound> values = new LinkedHashMap<>();

    /** What a variable stands for, until the operation is put together. */
    record Bound(String type, @Nullable Object value) {}

    /** No arguments yet. */
    public Arguments() {}

    /**
     * Sets an argument to a value, or to what a {@link Maybe} says.
     *
     * @param type its type, as GraphQL writes it
     * @throws IllegalArgumentException for null, if the type forbids it, and for an enum's {@code UNRECOGNIZED}
     */
    public Arguments with(String name, String type, @Nullable Object value) {
        if (value instanceof Maybe<?> maybe) {
            return maybe.isPresent() ? with(name, type, maybe.value()) : this;
        }
        if (value == null && type.endsWith("!")) {
            throw new IllegalArgumentException(
                    "The argument \"" + name + "\" is of type " + type + ", and cannot be null.");
        }
        Unrecognized.refuse("The argument \"" + name + "\"", value);
        values.put(name, new Bound(type, value));
        return this;
    }

    Map<String, Bound> values() {
        return values;
    }
}
