package dev.sextant.core.metadata;

/**
 * Names a value of type {@code T} in {@link Metadata}. Keys are compared by identity, so keep each in a constant.
 *
 * @param <T> the type of the value
 */
public final class Key<T> {
    private final String name;

    private Key(String name) {
        this.name = name;
    }

    /** A new key. Its name is only for messages. */
    public static <T> Key<T> named(String name) {
        return new Key<>(name);
    }

    @SuppressWarnings("unchecked") // Metadata.with admits only a T under this key.
    T cast(Object value) {
        return (T) value;
    }

    @Override
    public String toString() {
        return name;
    }
}
