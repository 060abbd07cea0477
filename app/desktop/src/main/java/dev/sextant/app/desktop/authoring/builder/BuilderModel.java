package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.RowPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
    private final ObservableList<BuilderLine> lines = FXCollections.observableArrayList();
    private List<BuilderLine> shown = List.of();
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
                tab.analysis().subscribe(analysis -> list()));
    }

    /** Changed as little as possible when the text changes, so that a list keeps its place. */
    ObservableList<BuilderLine> lines() {
        return lines;
    }

    void expand(RowPath path, boolean expanded) {
        chosenExpansion.put(path, expanded);
        list();
    }

    /** Before a tick or an untick: what is open above the row stays open, and the row opens if it gets ticked. */
    void keepInView(RowPath path) {
        BuilderListing.above(path).forEach(above -> chosenExpansion.put(above, true));
        chosenExpansion.remove(path);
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
        Map<RowPath, Boolean> chosen = Map.copyOf(chosenExpansion);
        boolean hide = hideDeprecated.getValue();
        boolean toCaret = cause == Cause.CARET;
        List<BuilderLine> before = shown;
        listing.submit(
                () -> ListingDiff.of(before, BuilderListing.of(analysis, caret, chosen, hide, toCaret)), this::show);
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
        shown = fresh.lines();
        change.applyTo(lines);
        listed.accept(revealed);
        changingLines = false;
    }
}
