package dev.sextant.app.run.paging;

import dev.sextant.client.Body;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A JSON value with some ranges of its bytes replaced. The rest is copied as it was received. */
final class JsonSplice {
    private final JsonValue whole;
    private final List<Edit> edits = new ArrayList<>();

    private record Edit(int start, int end, List<Body> replacement) {}

    JsonSplice(JsonValue whole) {
        this.whole = whole;
    }

    void replace(JsonValue part, Body... replacement) {
        edits.add(new Edit(part.start(), part.end(), List.of(replacement)));
    }

    /** Adds items to a list, or to the null that stands for it; a leading comma is the caller's. */
    void append(JsonValue list, Body items) {
        if (list.kind() == JsonValue.Kind.ARRAY) {
            insertAtEnd(list, items);
        } else if (items.size() > 0) {
            replace(list, Body.of("["), items, Body.of("]"));
        }
    }

    void insertAtEnd(JsonValue container, Body... added) {
        edits.add(new Edit(container.end() - 1, container.end() - 1, List.of(added)));
    }

    void writeTo(OutputStream out) throws IOException {
        edits.sort(Comparator.comparingInt(Edit::start));
        try (InputStream in = whole.open()) {
            int position = whole.start();
            for (Edit edit : edits) {
                copy(in, edit.start() - position, out);
                in.skipNBytes(edit.end() - edit.start());
                position = edit.end();
                for (Body part : edit.replacement()) {
                    try (InputStream added = part.open()) {
                        added.transferTo(out);
                    }
                }
            }
            in.transferTo(out);
        }
    }

    private static void copy(InputStream in, int count, OutputStream out) throws IOException {
        byte[] buffer = new byte[Math.min(count, 16 << 10)];
        for (int left = count; left > 0; left -= buffer.length) {
            out.write(buffer, 0, in.readNBytes(buffer, 0, Math.min(left, buffer.length)));
        }
    }
}
