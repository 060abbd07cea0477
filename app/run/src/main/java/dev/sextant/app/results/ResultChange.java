package dev.sextant.app.results;

import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import org.jspecify.annotations.Nullable;

/**
 * A difference between two results.
 *
 * @param value the value as it is now, or as it was if it has been removed
 * @param before the value that a changed one has replaced
 */
public record ResultChange(
        ChangeKind kind, JsonValue value, @Nullable JsonValue before) {
    /** What has happened to a value. */
    public enum ChangeKind {
        ADDED,
        REMOVED,
        CHANGED,
        /** Items that are in both lists come in another order. */
        REORDERED
    }

    public String path() {
        return JsonPath.textOf(value.path());
    }
}
