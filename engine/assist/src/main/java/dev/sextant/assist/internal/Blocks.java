package dev.sextant.assist.internal;

import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.Span;

/** Moves runs of lines to another depth. */
public final class Blocks {
    private Blocks() {}

    /** A range of a text, whose lines after the first are indented as if its first line had some other indentation. */
    public static String reindent(String text, Span span, String indent) {
        String block = span.in(text);
        // The indentation in a block string is part of its value.
        return block.contains("\"\"\"")
                ? block
                : block.replaceAll("\n" + Indentation.at(text, span.start()) + "(?!\n)", "\n" + indent);
    }
}
