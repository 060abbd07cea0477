package dev.sextant.core.ast;

import dev.sextant.core.metadata.Key;
import dev.sextant.core.metadata.Metadata;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where a node came from, and what is attached to it. All origins are equal, which keeps them out of the equality of
 * the records that hold them.
 */
public final class Origin {
    /** The origin of nodes that were made in code. */
    public static final Origin NONE = new Origin(null, 0, 0, false, Metadata.EMPTY);

    private final @Nullable Source source;
    private final int start;
    private final int end;
    private final boolean damaged;
    private final Metadata metadata;

    private Origin(@Nullable Source source, int start, int end, boolean damaged, Metadata metadata) {
        this.source = source;
        this.start = start;
        this.end = end;
        this.damaged = damaged;
        this.metadata = metadata;
    }

    /** The origin of a node parsed from the given stretch, which is damaged if it holds a syntax error. */
    public static Origin of(Source source, int start, int end, boolean damaged) {
        return new Origin(source, start, end, damaged, Metadata.EMPTY);
    }

    /** The node's place, or null if it was made in code. */
    public @Nullable Location location() {
        return source == null ? null : new Location(source, start, end);
    }

    /** Whether there was a syntax error in the node, so that parts of it may be missing. */
    public boolean isDamaged() {
        return damaged;
    }

    /** This origin with a value attached. */
    public <T> Origin with(Key<T> key, T value) {
        return new Origin(source, start, end, damaged, metadata.with(key, value));
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    Metadata metadata() {
        return metadata;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin;
    }

    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return start + ".." + end;
    }
}
