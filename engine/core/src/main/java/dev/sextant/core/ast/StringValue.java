package dev.sextant.core.ast;

import org.jspecify.annotations.Nullable;

/**
 * A string. How it is quoted is no part of its equality.
 *
 * @param value the characters that it stands for, with escapes and block indentation resolved
 * @param block whether it is written between triple quotes, where its value allows that
 * @param origin where it came from
 */
public record StringValue(String value, boolean block, Origin origin) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StringValue that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
