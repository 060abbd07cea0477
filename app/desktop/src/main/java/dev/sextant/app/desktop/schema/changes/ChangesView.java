package dev.sextant.app.desktop.schema.changes;

import dev.sextant.app.desktop.platform.editor.ProblemRow;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.platform.toolkit.WrappingCell;
import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;
import dev.sextant.core.language.SchemaCoordinate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The two choosers over the list of changes. */
final class ChangesView {
    private final Parent root;

    @FXML
    private MenuButton changesFrom;

    @FXML
    private MenuButton changesTo;

    @FXML
    private Button swapSides;

    @FXML
    private ListView<ChangeRow> changes;

    @FXML
    private Label changesSummary;

    ChangesView(
            ChangesModel model, Supplier<List<ComparedSchema.Choice>> choices, Consumer<SchemaCoordinate> showDocs) {
        root = Views.load(this, "changes.fxml");
        offer(
                changesFrom,
                model.before(),
                choices,
                side -> model.compare(side, model.after().getValue()));
        offer(
                changesTo,
                model.after(),
                choices,
                side -> model.compare(model.before().getValue(), side));
        swapSides.setOnAction(
                event -> model.compare(model.after().getValue(), model.before().getValue()));
        NoticeView notice = new NoticeView();
        model.notice().subscribe(notice::show);
        changes.setPlaceholder(new StackPane(notice));
        changes.setItems(model.rows());
        changes.setCellFactory(list -> new WrappingCell<>() {
            @Override
            protected Region draw(ChangeRow row) {
                return row instanceof ChangeRow.Changed changed
                        ? line(changed.change())
                        : line(((ChangeRow.Touched) row).impact());
            }
        });
        ListViews.onChosen(changes, row -> {
            if (row instanceof ChangeRow.Changed changed) {
                showDocs.accept(changed.change().coordinate());
            } else {
                ((ChangeRow.Touched) row).reveal().run();
            }
        });
        changesSummary.textProperty().bind(Bindings.createStringBinding(() -> summary(model.rows()), model.rows()));
    }

    Parent root() {
        return root;
    }

    void focus() {
        (changes.getItems().isEmpty() ? changesFrom : changes).requestFocus();
    }

    private static void offer(
            MenuButton button,
            ObservableValue<@Nullable ComparedSchema> side,
            Supplier<List<ComparedSchema.Choice>> choices,
            Consumer<ComparedSchema> choose) {
        button.textProperty().bind(side.map(ComparedSchema::name).orElse(Messages.text("changes.pick")));
        Runnable fill = () -> button.getItems()
                .setAll(choices.get().stream()
                        .map(choice -> {
                            return Views.menuItem(
                                    choice.label(), () -> choice.pick().accept(choose));
                        })
                        .toList());
        fill.run();
        button.setOnShowing(event -> fill.run());
    }

    private static Region line(Change change) {
        Label risk = Views.rigid(Views.label(Messages.text("risk." + change.risk()), "badge"));
        Views.state(risk, change.risk().name().toLowerCase(Locale.ROOT), true);
        return new ProblemRow(risk, Views.label(Messages.shortened(change.message()), "problem-message"));
    }

    private static Region line(Impact impact) {
        String where = impact.place().source().equals(impact.file())
                ? impact.place().toString()
                : Messages.text("changes.through", impact.file().name(), impact.place());
        Label link = Views.label(
                Messages.text(impact.breaks() ? "changes.breaks" : "changes.affects", where), "change-impact");
        link.setWrapText(true);
        return new VBox(link);
    }

    private static String summary(List<ChangeRow> rows) {
        Map<Change.Risk, Long> counts = rows.stream()
                .flatMap(row -> row instanceof ChangeRow.Changed changed
                        ? Stream.of(changed.change().risk())
                        : Stream.empty())
                .collect(Collectors.groupingBy(risk -> risk, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + Messages.text("risk." + count.getKey()))
                .collect(Collectors.joining(" · "));
    }
}
