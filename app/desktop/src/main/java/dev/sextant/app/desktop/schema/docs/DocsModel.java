package dev.sextant.app.desktop.schema.docs;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Which page is shown, the navigation history, and the search. Pages are made only while the pane is visible. */
public final class DocsModel {
    private final ObservableValue<@Nullable Schema> schema;
    private final LatestTask listing;
    private final List<Visit> history = new ArrayList<>(List.of(new Visit(null, 0)));
    private final IntegerProperty position = new SimpleIntegerProperty();
    private final BooleanProperty hasNext = new SimpleBooleanProperty();
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<Listing> shown = new SimpleObjectProperty<>(new Listing(List.of(), "", 0));
    private Runnable bringToFront = () -> {};
    private boolean onShow;

    /** A page, which is the schema's own if it has no coordinate, and the item at which it was left. */
    private record Visit(@Nullable SchemaCoordinate coordinate, int item) {}

    /** The items of a page, or of the search for a query, and the one to start at. */
    record Listing(List<DocsItem> items, String query, int item) {}

    public DocsModel(ObservableValue<@Nullable Schema> schema, Threads threads) {
        this.schema = schema;
        this.listing = new LatestTask(threads.compute(), threads.ui());
        schema.subscribe((old, now) -> list());
        query.subscribe((old, now) -> list());
    }

    /** Brings the Docs pane to the front with the page of an element. */
    public void show(SchemaCoordinate coordinate) {
        visit(coordinate);
        bringToFront.run();
    }

    /** The element whose page is shown; empty on the schema's own page. */
    public Optional<SchemaElement> element() {
        Schema current = schema.getValue();
        SchemaCoordinate coordinate = history.get(position.get()).coordinate();
        return current == null || coordinate == null ? Optional.empty() : Optional.ofNullable(current.find(coordinate));
    }

    ObservableValue<@Nullable Schema> schema() {
        return schema;
    }

    ObservableValue<Listing> shown() {
        return shown;
    }

    StringProperty query() {
        return query;
    }

    ObservableValue<Boolean> canGoBack() {
        return position.greaterThan(0).or(query.isNotEmpty());
    }

    ObservableValue<Boolean> canGoForward() {
        return hasNext;
    }

    void onAskedFor(Runnable action) {
        bringToFront = action;
    }

    void setOnShow(boolean now) {
        onShow = now;
        list();
    }

    /** Goes to the page of an element, or with null to that of the schema. */
    void visit(@Nullable SchemaCoordinate coordinate) {
        if (!Objects.equals(coordinate, history.get(position.get()).coordinate())) {
            history.subList(position.get() + 1, history.size()).clear();
            history.add(new Visit(coordinate, 0));
            goTo(history.size() - 1);
        } else {
            goTo(position.get());
        }
    }

    /** Notes where the reader is on the page, for when they come back. */
    void readingAt(int item) {
        if (query.get().isEmpty() && item >= 0) {
            history.set(position.get(), new Visit(history.get(position.get()).coordinate(), item));
        }
    }

    /** Goes to the page before, or from a search to the page under it. */
    void back() {
        goTo(Math.max(0, position.get() - (query.get().isEmpty() ? 1 : 0)));
    }

    void forward() {
        goTo(Math.min(history.size() - 1, position.get() + 1));
    }

    private void goTo(int index) {
        position.set(index);
        hasNext.set(index + 1 < history.size());
        query.set("");
        list();
    }

    private void list() {
        Schema current = schema.getValue();
        if (current == null || !onShow) {
            listing.cancel();
            return;
        }
        String wanted = query.get().strip();
        SchemaElement element = element().orElse(null);
        int item = history.get(position.get()).item();
        listing.submit(
                () -> wanted.isEmpty()
                        ? new Listing(DocsItemFactory.page(current, element), "", item)
                        : new Listing(DocsItemFactory.found(current, wanted), wanted, 0),
                shown::set);
    }
}
