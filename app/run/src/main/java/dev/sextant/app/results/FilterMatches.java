package dev.sextant.app.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Spool;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** What a filter has found in a result. Each match is looked up when it is asked for, and knows its path. */
public final class FilterMatches extends AbstractList<JsonValue> implements RandomAccess {
    private final JsonValue root;
    private final int[] starts;

    /** Matches, and a JSON text made of them. */
    public record Extract(FilterMatches matches, JsonValue json) {}

    private FilterMatches(JsonValue root, int[] starts) {
        this.root = root;
        this.starts = starts;
    }

    public static FilterMatches of(ResultFilter filter, JsonValue root) {
        return find(filter, root, (match, position) -> {});
    }

    /** A path's matches make an array. Those of a text would say little without their paths, so these are their keys. */
    public static Extract extract(ResultFilter filter, JsonValue root) throws IOException {
        try (Spool out = new Spool()) {
            out.write(filter.isPath() ? '[' : '{');
            FilterMatches matches = find(filter, root, (match, position) -> {
                try {
                    String key = filter.isPath() ? "" : Json.write(JsonPath.textOf(match.path())) + ":";
                    out.write(((position == 0 ? "" : ",") + key).getBytes(UTF_8));
                    match.writeTo(out, false);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            out.write(filter.isPath() ? ']' : '}');
            return new Extract(matches, out.toBody().json());
        }
    }

    @Override
    public JsonValue get(int position) {
        return root.atOffset(starts[position]);
    }

    @Override
    public int size() {
        return starts.length;
    }

    /** The value in the result that a part of an {@link Extract} is a copy of; null for the whole. */
    public @Nullable JsonValue original(JsonValue copy) {
        JsonValue parent = copy.parent();
        if (parent == null) {
            return null;
        }
        JsonValue above = original(parent);
        return above == null ? get(copy.position()) : above.get(copy.position());
    }

    private static FilterMatches find(ResultFilter filter, JsonValue root, ObjIntConsumer<JsonValue> each) {
        OffsetList starts = new OffsetList();
        filter.select(root, match -> {
            each.accept(match, starts.add(match.start()) - 1);
            return true;
        });
        return new FilterMatches(root, starts.toArray());
    }
}
