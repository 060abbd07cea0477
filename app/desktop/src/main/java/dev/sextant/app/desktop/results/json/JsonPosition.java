package dev.sextant.app.desktop.results.json;

/** A place in the indented text: a line, and an offset into the response's bytes. */
record JsonPosition(int line, int offset) {
    boolean isBefore(JsonPosition other) {
        return line != other.line ? line < other.line : offset < other.offset;
    }
}
