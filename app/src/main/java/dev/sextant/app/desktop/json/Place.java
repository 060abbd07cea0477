package dev.sextant.app.desktop.json;

/** A place in the indented text: a line, and an offset into the response's bytes. */
record Place(int line, int offset) {
    boolean isBefore(Place other) {
        return line != other.line ? line < other.line : offset < other.offset;
    }
}
