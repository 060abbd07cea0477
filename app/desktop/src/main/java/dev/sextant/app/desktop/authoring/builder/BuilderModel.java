package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.RowPath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The builder of one tab, as a flat list of the lines in view. */
final class BuilderModel {
    private final OperationTab tab;
    private final ObservableValue<Boolean> hideDeprecated;
    private final LatestTask listing;
    private final Subscription subscriptions;
    private final Map<RowPath, Boolean> chosenExpansion = new HashMap<>();
    private final Set<RowPath> unfolded = new HashSet<>();
    private final BooleanProperty selectedOnly = new SimpleBooleanProperty();
    private final ObjectProperty<BuilderListing> shown = new SimpleObjectProperty<>(BuilderListing.EMPTY);
    private final ObservableList<BuilderLine> lines = FXCollections.observableArrayList();
    private @Nullable RowPath root;
    private @Nullable RowPath filtered;
    private @Nullable RowPath selectedBeforeFilter;
    private String filter = "";
    private Consumer<@Nullable RowPath> listed = revealed -> {};
    private Cause cause = Cause.OTHER;
    private @Nullable RowPath atCaret;
    private @Nullable RowPath wanted;
    private boolean changingLines;

    /** Why the lines are out of date, which decides what is revealed. */
    private enum Cause {
        /** The row at the caret is revealed, with the rows above it opened. */
        CARET,
        /** Once the typing pauses, the row at the caret is revealed if it is a new one, and nothing is opened for it. */
        TYPING,
        OTHER
    }

    BuilderModel(OperationTab tab, ObservableValue<Boolean> hideDeprecated, Threads threads) {
        this.tab = tab;
        this.hideDeprecated = hideDeprecated;
        this.listing = new LatestTask(
                work -> (cause == Cause.TYPING ? threads.afterPause() : threads.compute()).execute(work), threads.ui());
        subscriptions = Subscription.combine(
                tab.operation().textProperty().subscribe((old, text) -> cause = Cause.TYPING),
                tab.operation().caretProperty().subscribe((old, caret) -> {
                    cause = isAnalysed() ? Cause.CARET : Cause.TYPING;
                    list();
                }),
                hideDeprecated.subscribe((old, hide) -> list()),
                selectedOnly.subscribe((old, only) -> list()),
                tab.variables().textProperty().subscribe((old, json) -> list()),
                tab.analysis().subscribe(analysis -> list()));
    }

    /** Changed as little as possible when the text changes, so that a list keeps its place. */
    ObservableList<BuilderLine> lines() {
        return lines;
    }

    ObservableValue<BuilderListing> shown() {
        return shown;
    }

    /** Whether only what the operation uses is listed. */
    BooleanProperty selectedOnly() {
        return selectedOnly;
    }

    /** Makes a row the root of the view; null, or a root, shows the whole tree. The row that the view comes up from is revealed. */
    void showFrom(@Nullable RowPath path) {
        RowPath before = root;
        root = path == null || path.depth() == 0 ? null : path;
        if (path != null) {
            BuilderListing.above(path).forEach(above -> chosenExpansion.put(above, true));
        }
        boolean upwards =
                before != null && (root == null || (BuilderListing.isWithin(before, root) && !before.equals(root)));
        wanted = before != null && upwards
                ? new RowPath(before.steps()
                        .subList(0, root == null ? Math.min(2, before.steps().size()) : root.depth() + 2))
                : null;
        cause = Cause.OTHER;
        list();
    }

    /** Lists only those rows of the view, or without a root of one row, that have a text in their names. When
     * the filter ends, the selected row is revealed. */
    void filter(String text, @Nullable RowPath container, @Nullable RowPath selected) {
        if (!text.equals(filter)) {
            if (filter.isEmpty()) {
                filtered = container;
                selectedBeforeFilter = selected;
            }
            if (text.isEmpty() && wanted == null) {
                wanted = selected != null ? selected : selectedBeforeFilter;
            }
            filter = text;
            list();
        }
    }

    /** Lists all the arguments of a field. */
    void unfold(RowPath field) {
        unfolded.add(field);
        list();
    }

    void expand(RowPath path, boolean expanded) {
        chosenExpansion.put(path, expanded);
        list();
    }

    /** Before a tick or an untick: what is open above the row stays open, and the row opens if it gets ticked. */
    void keepInView(RowPath path) {
        BuilderListing.above(path).forEach(above -> chosenExpansion.put(above, true));
        chosenExpansion.remove(path);
        if (path.steps().get(path.depth()).endsWith(":")) {
            unfolded.add(path);
        }
    }

    /** After an edit by the builder itself, which moves the caret without the user meaning to. */
    void edited(@Nullable RowPath toReveal) {
        cause = Cause.OTHER;
        wanted = toReveal;
        if (toReveal != null) {
            keepInView(toReveal);
        }
        list();
    }

    /** Whether the lines are half way through a change. */
    boolean isListing() {
        return changingLines;
    }

    /** Sets what is done as the last step of each change to the lines; it gets the row to reveal, if any. */
    void onListed(Consumer<@Nullable RowPath> action) {
        listed = action;
    }

    void dispose() {
        subscriptions.unsubscribe();
        listing.cancel();
    }

    private boolean isAnalysed() {
        return tab.analysis()
                .getValue()
                .parsed()
                .source()
                .text()
                .equals(tab.operation().text());
    }

    private void list() {
        if (!isAnalysed()) {
            listing.cancel();
            return;
        }
        Analysis analysis = tab.analysis().getValue();
        int caret = tab.operation().caret();
        String variables = tab.variables().text();
        BuilderView view = new BuilderView(
                root,
                filter,
                filtered,
                selectedOnly.get(),
                hideDeprecated.getValue(),
                Map.copyOf(chosenExpansion),
                Set.copyOf(unfolded));
        boolean toCaret = cause == Cause.CARET;
        RowPath toReveal = wanted;
        List<BuilderLine> before = shown.get().lines();
        listing.submit(
                () -> ListingDiff.of(before, BuilderListing.of(analysis, caret, variables, view, toCaret, toReveal)),
                this::show);
    }

    private void show(ListingDiff change) {
        BuilderListing fresh = change.fresh();
        RowPath now = fresh.atCaret();
        // Between two fields the caret is in their parent, which may be far above; typing must not go there and back.
        boolean staysPut = now != null
                && atCaret != null
                && (now.equals(atCaret) || BuilderListing.above(atCaret).contains(now));
        boolean follows = cause == Cause.CARET || (cause == Cause.TYPING && !staysPut);
        if (cause == Cause.CARET && now != null) {
            BuilderListing.above(now).forEach(above -> chosenExpansion.remove(above, false));
        }
        RowPath revealed = follows ? now : wanted;
        cause = Cause.OTHER;
        wanted = null;
        atCaret = now;
        changingLines = true;
        root = fresh.root();
        change.applyTo(lines);
        shown.set(fresh);
        listed.accept(revealed);
        changingLines = false;
    }
}
