package dev.sextant.app.workspace.result;

import dev.sextant.client.Spool;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.util.AbstractList;
import java.util.RandomAccess;

/** What a filter has found in a result. Each match is looked up when it is asked for, and knows its path. */
public final class Matches extends AbstractList<JsonValue> implements RandomAccess {
    private final JsonValue root;
    private final int[] starts;

    private Matches(JsonValue root, int[] starts) {
        this.root = root;
        this.starts = starts;
    }

    public static Matches of(Filter filter, JsonValue root) {
        Offsets starts = new Offsets();
        filter.select(root, match -> starts.add(match.start()) > 0);
        return new Matches(root, starts.toArray());
    }

    @Override
    public JsonValue get(int position) {
        return root.atOffset(starts[position]);
    }

    @Override
    public int size() {
        return starts.length;
    }

    /** The matches as one array. */
    public JsonValue toJson() throws IOException {
        try (Spool out = new Spool()) {
            out.write('[');
            for (int i = 0; i < starts.length; i++) {
                if (i > 0) {
                    out.write(',');
                }
                root.startingAt(starts[i]).writeTo(out, false);
            }
            out.write(']');
            return out.toBody().json();
        }
    }
}
