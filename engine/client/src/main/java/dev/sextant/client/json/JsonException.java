package dev.sextant.client.json;

import org.jspecify.annotations.Nullable;

/** Text that is not the JSON that was expected, with the place where that shows. */
public final class JsonException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int line;
    private final int column;
    private final boolean pastLimit;

    JsonException(String reason, int line, int column, boolean pastLimit, @Nullable Throwable cause) {
        super(cause);
        this.reason = reason;
        this.line = line;
        this.column = column;
        this.pastLimit = pastLimit;
    }

    /** The location, then the reason. */
    @Override
    public String getMessage() {
        return "Line " + line + ", column " + column + ": " + reason;
    }

    /** What is wrong, without the location. */
    public String reason() {
        return reason;
    }

    /** The line, counted from 1. */
    public int line() {
        return line;
    }

    /** The column, counted from 1: in UTF-16 units if a string was read, in bytes if a stream was. */
    public int column() {
        return column;
    }

    /** Whether the text was refused for its depth rather than its syntax. */
    public boolean isPastLimit() {
        return pastLimit;
    }
}
