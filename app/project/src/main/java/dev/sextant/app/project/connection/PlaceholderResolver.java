package dev.sextant.app.project.connection;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills placeholders and resolves paths in settings. Each method may throw a {@code ClientException}. */
public interface PlaceholderResolver {
    /** Takes everything as it was typed. */
    PlaceholderResolver NONE = new PlaceholderResolver() {};

    /** A text with its placeholders filled. */
    default String text(String typed) {
        return typed;
    }

    /** A URL with its placeholders filled. */
    default String url(String typed) {
        return text(typed);
    }

    /** A parsed JSON object with its placeholders filled. */
    default Map<String, @Nullable Object> json(Map<String, @Nullable Object> typed) {
        return typed;
    }

    /** The file that a filled text names. */
    default Path file(String name) {
        return Path.of(name);
    }

    /** What a message that starts with a setting calls it. */
    default String nameOf(ConnectionSetting setting) {
        return "The connection's setting " + setting.key();
    }

    /** The secret values that have been filled in so far, to be masked wherever they show. */
    default Set<String> secrets() {
        return Set.of();
    }
}
