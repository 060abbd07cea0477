package dev.sextant.assist.diff;

import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.SchemaElement;
import java.util.Set;

/** One difference between two schemas. */
public final class Change {
    /** What a change means to clients, as graphql-js judges it. */
    public enum Risk {
        /** Operations that were valid may not be, or get results of another shape. */
        BREAKING,
        /** Operations stay valid, but may get values that they do not expect. */
        DANGEROUS,
        /** Clients do not notice. */
        SAFE
    }

    private final Risk risk;
    private final SchemaCoordinate coordinate;
    private final String message;
    private final Set<String> topics;

    /** The topics are those of the {@link Uses} that it may break. */
    Change(Risk risk, SchemaElement element, String message, String... topics) {
        this.risk = risk;
        this.coordinate = element.coordinate();
        this.message = message;
        this.topics = Set.of(topics);
    }

    /** How much it matters. */
    public Risk risk() {
        return risk;
    }

    /** What has changed. It may exist in only one of the schemas. */
    public SchemaCoordinate coordinate() {
        return coordinate;
    }

    /** A sentence that says what happened to it. */
    public String message() {
        return message;
    }

    Set<String> topics() {
        return topics;
    }

    @Override
    public String toString() {
        return risk + " " + message;
    }
}
