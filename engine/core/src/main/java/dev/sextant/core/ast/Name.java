package dev.sextant.core.ast;

/**
 * A name.
 *
 * @param value the name; empty where the text lacks one that the grammar asks for
 * @param origin where it came from
 */
public record Name(String value, Origin origin) implements Node {
    /**
     * A name made in code.
     *
     * @throws IllegalArgumentException if the grammar does not allow it
     */
    public static Name of(String value) {
        if (!isValid(value)) {
            throw new IllegalArgumentException("\"" + value
                    + "\" is not a GraphQL name. Use ASCII letters, digits and underscores, and no digit first.");
        }
        return new Name(value, Origin.NONE);
    }

    /** Whether the grammar allows a text as a name. */
    public static boolean isValid(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
            if (!letter && (i == 0 || c < '0' || c > '9')) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Whether this stands in for a name that has not been typed yet. */
    public boolean isMissing() {
        return value.isEmpty();
    }

    @Override
    public String toString() {
        return value;
    }
}
