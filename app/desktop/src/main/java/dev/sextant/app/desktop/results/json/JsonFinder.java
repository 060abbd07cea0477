package dev.sextant.app.desktop.results.json;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.json.TextSearch;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Find in a JSON text: steps from match to match, and counts them all meanwhile. */
final class JsonFinder {
    private final LatestTask stepping;
    private final LatestTask counting;
    private final Consumer<TextSearch.Match> reveal;
    private final StringProperty status = new SimpleStringProperty("");
    private @Nullable JsonValue root;
    private @Nullable TextSearch search;
    private TextSearch.@Nullable Match match;
    private boolean busy;
    private int wanted;

    /** The steps taken, counted from the first match; negative after a step back from it. */
    private long steps;

    private long count = -1;

    JsonFinder(Threads threads, Consumer<TextSearch.Match> reveal) {
        this.reveal = reveal;
        stepping = new LatestTask(threads.io(), threads.ui());
        counting = new LatestTask(threads.io(), threads.ui());
    }

    ObservableValue<String> status() {
        return status;
    }

    /** Starts again, in another text or for another. No step is taken yet. */
    void lookIn(@Nullable JsonValue text, @Nullable TextSearch sought) {
        stepping.cancel();
        counting.cancel();
        root = text;
        search = sought;
        match = null;
        busy = false;
        wanted = 0;
        count = -1;
        if (text != null && sought != null) {
            counting.submit(() -> count(text, sought), total -> {
                count = total;
                describe();
            });
        }
        describe();
    }

    /** Goes one match on or back, round the ends. Steps that are asked for faster than they can be taken add up. */
    void step(int direction) {
        wanted += direction;
        JsonValue text = root;
        TextSearch sought = search;
        if (busy || wanted == 0 || text == null || sought == null) {
            return;
        }
        int sign = Integer.signum(wanted);
        TextSearch.Match from = match;
        busy = true;
        stepping.submit(() -> sign > 0 ? after(text, sought, from) : before(text, sought, from), found -> {
            busy = false;
            wanted = found.isPresent() ? wanted - sign : 0;
            found.ifPresent(next -> {
                steps = from == null ? Math.min(0, sign) : steps + sign;
                match = next;
                reveal.accept(next);
                describe();
                step(0);
            });
        });
    }

    private void describe() {
        if (root == null || search == null) {
            status.set("");
        } else if (count < 0) {
            status.set(Messages.text("json.counting"));
        } else if (match == null || count == 0) {
            status.set(Messages.text("find.count", count));
        } else {
            status.set(Messages.text("find.position", count, Math.floorMod(steps, count) + 1));
        }
    }

    private static Optional<TextSearch.Match> after(
            JsonValue text, TextSearch search, TextSearch.@Nullable Match from) {
        int start = from == null ? 0 : from.end();
        return search.first(text, start, text.end()).or(() -> search.first(text, 0, start));
    }

    private static Optional<TextSearch.Match> before(
            JsonValue text, TextSearch search, TextSearch.@Nullable Match from) {
        return search.last(text, from == null ? 0 : from.start()).or(() -> search.last(text, text.end()));
    }

    private static long count(JsonValue text, TextSearch search) {
        long count = 0;
        for (Optional<TextSearch.Match> next = search.first(text, 0, text.end());
                next.isPresent();
                next = search.first(text, next.get().end(), text.end())) {
            count++;
        }
        return count;
    }
}
