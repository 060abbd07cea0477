package dev.sextant.app.workspace.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Spool;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.io.IOException;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** What a filter has found in a result. Each match is looked up when it is asked for, and knows its path. */
public final class Matches extends AbstractList<JsonValue> implements RandomAccess {
    private final JsonValue root;
    private final int[] starts;
    private final boolean named;

    private Matches(JsonValue root, int[] starts, boolean named) {
        this.named = named;
        this.root = root;
        this.starts = starts;
    }

    public static Matches of(Filter filter, JsonValue root) {
        Offsets starts = new Offsets();
        filter.select(root, match -> starts.add(match.start()) > 0);
        return new Matches(root, starts.toArray(), !filter.isPath());
    }

    @Override
    public JsonValue get(int position) {
        return root.atOffset(starts[position]);
    }

    @Override
    public int size() {
        return starts.length;
    }

    /** The value in the result that a part of {@link #toJson} is a copy of; null for the whole. */
    public @Nullable JsonValue original(JsonValue copy) {
        JsonValue parent = copy.parent();
        if (parent == null) {
            return null;
        }
        JsonValue above = original(parent);
        return above == null ? get(copy.position()) : above.get(copy.position());
    }

    /** A path's matches as an array. Those of a text would say little without their paths, so these are their keys. */
    public JsonValue toJson() throws IOException {
        try (Spool out = new Spool()) {
            out.write(named ? '{' : '[');
            for (int i = 0; i < starts.length; i++) {
                if (i > 0) {
                    out.write(',');
                }
                JsonValue match = named ? get(i) : root.startingAt(starts[i]);
                if (named) {
                    out.write((Json.write(JsonPath.textOf(match.path())) + ":").getBytes(UTF_8));
                }
                match.writeTo(out, false);
            }
            out.write(named ? '}' : ']');
            return out.toBody().json();
        }
    }
}
