package dev.sextant.app.results;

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
public record ResultDiff(List<ResultChange> changes, long count) {
    private static final int MOST_KEPT = 10_000;

    public static ResultDiff between(JsonValue before, JsonValue after) {
        List<ResultChange> kept = new ArrayList<>();
        AtomicLong count = new AtomicLong();
        JsonComparer comparison = new JsonComparer(change -> {
            if (count.incrementAndGet() <= MOST_KEPT) {
                kept.add(change);
            }
        });
        comparison.compare(before.get("data"), after.get("data"));
        comparison.compare(before.get("errors"), after.get("errors"));
        return new ResultDiff(List.copyOf(kept), count.get());
    }
}
