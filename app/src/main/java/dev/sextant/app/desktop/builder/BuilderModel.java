package dev.sextant.app.desktop.builder;

import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.ways.Ways;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.SchemaElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;

/** The builder of one tab, as a flat list of the lines in view. */
public final class BuilderModel {
    private final OperationTab tab;
    private final Latest listing;
    private final Subscription subscriptions;
    private final Map<RowPath, Boolean> chosenExpansion = new HashMap<>();
    private final ObservableList<Line> lines = FXCollections.observableArrayList();
    private final StringProperty refusal = new SimpleStringProperty("");
    private Runnable listed = () -> {};
    private boolean changingLines;

    public BuilderModel(OperationTab tab, Threads threads) {
        this.tab = tab;
        this.listing = new Latest(threads.compute(), threads.ui());
        subscriptions = Subscription.combine(
                tab.operation().caretProperty().subscribe((old, caret) -> list()),
                tab.analysis().subscribe(analysis -> list()));
    }

    /** Changed as little as possible when the text changes, so that a list keeps its place. */
    public ObservableList<Line> lines() {
        return lines;
    }

    /** Why the last value was not written; empty if it was. */
    public StringProperty refusal() {
        return refusal;
    }

    public void expand(RowPath path, boolean expanded) {
        chosenExpansion.put(path, expanded);
        list();
    }

    /** Ticks or unticks a row. What is open above it stays open, and a newly ticked row opens. */
    public void toggle(Row row) {
        for (Optional<RowPath> above = row.path().parent();
                above.isPresent();
                above = above.get().parent()) {
            chosenExpansion.put(above.get(), true);
        }
        chosenExpansion.remove(row.path());
        edit(builder -> Result.success(builder.toggle(row.path())));
    }

    public void setValue(RowPath path, String input) {
        edit(builder -> builder.setValue(path, input));
    }

    void add(SchemaElement element) {
        tab.analysis()
                .getValue()
                .schema()
                .ifPresent(schema -> edit(builder -> builder.add(element, () -> Ways.of(schema))
                        .map(added -> Result.success(added.operation()))
                        .orElseGet(() -> Result.failure(GraphQLError.of("No way leads to " + element + ".")))));
    }

    /** Whether the lines are half way through a change. */
    boolean isListing() {
        return changingLines;
    }

    /** Sets what is done as the last step of each change to the lines. */
    void onListed(Runnable action) {
        listed = action;
    }

    void dispose() {
        subscriptions.unsubscribe();
        listing.cancel();
    }

    /** The text is parsed afresh, since the lines on show may be a keystroke or a click behind it. */
    private void edit(Function<Builder, Result<CaretEdit>> click) {
        TextBuffer buffer = tab.operation();
        tab.analysis()
                .getValue()
                .schema()
                .ifPresent(schema -> buffer.compute(
                        (text, caret) -> click.apply(Builder.of(schema, Parser.parse(text), caret)), result -> {
                            refusal.set(
                                    result.isSuccess()
                                            ? ""
                                            : result.errors().get(0).message());
                            if (result.isSuccess()) {
                                buffer.apply(result.orThrow());
                            }
                        }));
    }

    private void list() {
        Analysis analysis = tab.analysis().getValue();
        if (!analysis.parsed().source().text().equals(tab.operation().text())) {
            return;
        }
        int caret = tab.operation().caret();
        Map<RowPath, Boolean> chosen = Map.copyOf(chosenExpansion);
        listing.submit(() -> linesOf(analysis, caret, chosen), this::show);
    }

    private static List<Line> linesOf(Analysis analysis, int caret, Map<RowPath, Boolean> chosen) {
        String current = analysis.operationAt(caret)
                .map(OperationDefinition::kind)
                .orElse(OperationKind.QUERY)
                .keyword();
        Predicate<Row> expanded =
                row -> row.expandable() && chosen.getOrDefault(row.path(), opensByItself(row, current));
        return analysis
                .schema()
                .map(schema -> Builder.of(schema, analysis.parsed(), caret).rows(expanded))
                .orElse(List.of())
                .stream()
                .map(row -> new Line(row, expanded.test(row)))
                .toList();
    }

    private static boolean opensByItself(Row row, String currentKeyword) {
        return switch (row.kind()) {
            case ROOT -> row.prefix().equals(currentKeyword) || row.prefix().equals("fragment");
            case SPREAD -> false;
            default -> row.ticked();
        };
    }

    private void show(List<Line> wanted) {
        changingLines = true;
        int shorter = Math.min(lines.size(), wanted.size());
        int head = 0;
        while (head < shorter && lines.get(head).path().equals(wanted.get(head).path())) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && lines.get(lines.size() - 1 - tail)
                        .path()
                        .equals(wanted.get(wanted.size() - 1 - tail).path())) {
            tail++;
        }
        // Adding first keeps the list from getting shorter than its scroll position in between.
        int stale = lines.size() - tail;
        lines.addAll(stale, wanted.subList(head, wanted.size() - tail));
        lines.remove(head, stale);
        for (int i = 0; i < wanted.size(); i++) {
            if (!lines.get(i).equals(wanted.get(i))) {
                lines.set(i, wanted.get(i));
            }
        }
        listed.run();
        changingLines = false;
    }
}
