package dev.sextant.core.metadata;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable set of values under typed keys. */
public final class Metadata {
    /** No values. */
    public static final Metadata EMPTY = new Metadata(Map.of());

    private final Map<Key<?>, Object> values;

    private Metadata(Map<Key<?>, Object> values) {
        this.values = values;
    }

    /** These values and one more, which replaces any under the same key. */
    public <T> Metadata with(Key<T> key, T value) {
        Map<Key<?>, Object> copy = new LinkedHashMap<>(values);
        copy.put(key, Objects.requireNonNull(value));
        return new Metadata(copy);
    }

    /** The value under a key, if there is one. */
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(values.get(key)).map(key::cast);
    }

    /**
     * The value under a key.
     *
     * @throws NoSuchElementException if there is none
     */
    public <T> T get(Key<T> key) {
        return find(key)
                .orElseThrow(() -> new NoSuchElementException("There is no value under the key \"" + key + "\"."));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metadata that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
