package dev.sextant.app.workspace.result;

import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The structural difference between two responses. The order of keys, white space and {@code extensions} do not count.
 *
 * @param changes the first ones
 * @param count how many there are in all
 */
public record Difference(List<Change> changes, long count) {
    private static final int MOST_KEPT = 10_000;

    public static Difference between(JsonValue before, JsonValue after) {
        List<Change> kept = new ArrayList<>();
        AtomicLong count = new AtomicLong();
        Comparison comparison = new Comparison(change -> {
            if (count.incrementAndGet() <= MOST_KEPT) {
                kept.add(change);
            }
        });
        comparison.compare(before.get("data"), after.get("data"));
        comparison.compare(before.get("errors"), after.get("errors"));
        return new Difference(List.copyOf(kept), count.get());
    }
}
