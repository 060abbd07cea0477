package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.assist.ways.Way;
import dev.sextant.assist.ways.Ways;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Finds paths for what is typed above the tree. The paths of a schema are worked out when first asked for. */
final class PathFinder {
    private static final int MOST_PATHS = 40;

    private final ObservableValue<@Nullable Schema> schema;
    private final Supplier<UnaryOperator<Ways>> continuing;
    private final LatestTask finding;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<Found> found = new SimpleObjectProperty<>(new Found("", List.of()));

    private volatile @Nullable Ways known;

    /** The paths for a query; the query is empty while nothing is searched for. */
    record Found(String query, List<Way> ways) {}

    /** {@code continuing} is asked on the UI thread as a search starts, and what it gives is called off it. */
    PathFinder(ObservableValue<@Nullable Schema> schema, Supplier<UnaryOperator<Ways>> continuing, Threads threads) {
        this.continuing = continuing;
        this.schema = schema;
        this.finding = new LatestTask(threads.compute(), threads.ui());
        query.subscribe((old, text) -> find());
        schema.subscribe((old, now) -> {
            known = null;
            find();
        });
    }

    StringProperty query() {
        return query;
    }

    ObservableValue<Found> found() {
        return found;
    }

    /** For use off the UI thread. */
    Ways waysOf(Schema wanted) {
        Ways ways = known;
        if (ways == null || !ways.schema().equals(wanted)) {
            ways = Ways.of(wanted);
            known = ways;
        }
        return ways;
    }

    private void find() {
        Schema current = schema.getValue();
        String wanted = query.get().strip();
        if (current == null || wanted.isEmpty()) {
            finding.cancel();
            found.set(new Found("", List.of()));
        } else {
            UnaryOperator<Ways> near = continuing.get();
            finding.submit(() -> new Found(wanted, near.apply(waysOf(current)).find(wanted, MOST_PATHS)), found::set);
        }
    }
}
