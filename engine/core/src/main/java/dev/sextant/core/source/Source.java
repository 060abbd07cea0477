package dev.sextant.core.source;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text with a name to show in messages, such as a file's path. Sources are compared by identity. */
public final class Source {
    private final String name;
    private final String text;
    private volatile int @Nullable [] lineStarts;

    /** A source with the given name and text. */
    public Source(String name, String text) {
        this.name = Objects.requireNonNull(name);
        this.text = Objects.requireNonNull(text);
    }

    /** A source for text that has no name of its own. */
    public static Source of(String text) {
        return new Source("GraphQL", text);
    }

    /** The name to show in messages. */
    public String name() {
        return name;
    }

    /** The whole text. */
    public String text() {
        return text;
    }

    /** The empty location at a line and column, both from 1. Values outside the text move to the nearest place in it. */
    public Location locate(int line, int column) {
        int clamped = Math.max(1, Math.min(line, lineStarts().length));
        int start = lineStart(clamped);
        int offset = start + Math.min(Math.max(column, 1) - 1, lineEnd(clamped) - start);
        return new Location(this, offset, offset);
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** The offset of the line's terminator, or the end of the text. */
    int lineEnd(int line) {
        int[] starts = lineStarts();
        if (line == starts.length) {
            return text.length();
        }
        int next = starts[line];
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            IntStream.Builder found = IntStream.builder().add(0);
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                    found.add(i + 1);
                }
            }
            starts = found.build().toArray();
            lineStarts = starts;
        }
        return starts;
    }

    @Override
    public String toString() {
        return name;
    }
}
