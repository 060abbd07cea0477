package dev.sextant.client.typed;

import org.jspecify.annotations.Nullable;

/**
 * An optional argument: a value, an explicit null, or absent.
 *
 * @param <T> the value's type
 */
public final class Maybe<T> {
    private final boolean present;
    private final @Nullable T value;

    private Maybe(boolean present, @Nullable T value) {
        this.present = present;
        this.value = value;
    }

    /** Sends the value, which may be null. */
    public static <T> Maybe<T> of(@Nullable T value) {
        return new Maybe<>(true, value);
    }

    /** Leaves the argument out, so that the server takes its default. */
    public static <T> Maybe<T> absent() {
        return new Maybe<>(false, null);
    }

    boolean isPresent() {
        return present;
    }

    @Nullable
    T value() {
        return value;
    }

    @Override
    public String toString() {
        return present ? String.valueOf(value) : "absent";
    }
}
