package dev.sextant.assist.internal;

import org.jspecify.annotations.Nullable;

/** Text to be written: a head such as {@code ships(first: 10)}, and the one selection in its braces, if any. */
public record Snippet(String head, @Nullable Snippet inner) {
    public static Snippet of(String head) {
        return new Snippet(head, null);
    }

    public String onOneLine() {
        return inner == null ? head : head + " { " + inner.onOneLine() + " }";
    }

    /** The first line has no indentation of its own; the others go from {@code indent}. */
    public String onLines(String indent, String step) {
        if (inner == null) {
            return head;
        }
        return head + " {\n" + indent + step + inner.onLines(indent + step, step) + "\n" + indent + "}";
    }
}
