package dev.sextant.client;

import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The bytes of a response as they were received, after decompression. A large body is on disk, not in memory. */
public interface Body {
    /** The number of bytes. */
    long size();

    /** Reads from the start, and skips quickly. Any number of streams may be open at once, on any threads. */
    InputStream open();

    /** The whole body as a string. Prefer {@link #open()} where it may be large. */
    default String text() {
        try (InputStream in = open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Checks and indexes the body as JSON, in one pass, each time that it is called.
     *
     * @throws dev.sextant.client.json.JsonException if it is not JSON
     */
    default JsonValue json() {
        return JsonValue.of(size(), this::open);
    }

    /** A body in memory. The array is not copied, so it must not change afterwards. */
    static Body of(byte[] bytes) {
        return new MemoryBody(bytes);
    }

    /** A body in memory that holds the text as UTF-8. */
    static Body of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }
}
