package dev.sextant.client;

import dev.sextant.client.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** A body that is one array, which its index can read without a copy. */
final class MemoryBody implements Body {
    private final byte[] bytes;

    MemoryBody(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public long size() {
        return bytes.length;
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public JsonValue json() {
        return JsonValue.of(bytes);
    }
}
