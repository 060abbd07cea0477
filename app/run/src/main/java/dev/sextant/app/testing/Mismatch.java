package dev.sextant.app.testing;

import java.util.List;
import java.util.Optional;

/**
 * Something that is not as expected.
 *
 * @param key the key of the step that asks for it, and under that the expectation's
 * @param path the very value, or what else was looked at
 * @param expected JSON; empty if the message says it all
 * @param actual JSON; empty if there is no value
 */
public record Mismatch(
        List<String> key, String path, Optional<String> expected, Optional<String> actual, String message) {
    static Mismatch of(String key, String path, String message) {
        return new Mismatch(
                key.isEmpty() ? List.of() : List.of(key), path, Optional.empty(), Optional.empty(), message);
    }
}
