package dev.sextant.core.language;

import org.jspecify.annotations.Nullable;

/** What is wrong with a token, and the text that would mend the given stretch, if that is clear. */
record Flaw(String message, int start, int end, @Nullable String replacement) {
    Flaw(String message, int start, int end) {
        this(message, start, end, null);
    }
}
