package dev.sextant.app.desktop.results.tests;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tree of tests, under the buttons that run them and above the selected failure. */
final class TestsPane extends VBox {
    private final TreeView<TestRow> tree = new TreeView<>(new TreeItem<>());
    private final NoticeView none = new NoticeView();

    TestsPane(AppState state, TestsModel model, ObservableValue<Boolean> running) {
        Commands commands = state.shell.commands();
        Views.style(this, TestsPane.class, "tests.css");
        getStyleClass().add("side-pane");
        Button all = Views.styled(button(commands, CommandId.RUN_ALL_TESTS, "tests.runAll"), "accent");
        Button stop = button(commands, CommandId.STOP_TESTS, "tests.stop");
        Views.showWhile(stop, running);
        Label tally = Views.label("", "problem-location");
        tally.setId("testTally");
        tally.textProperty().bind(model.tally().map(TestsPane::describe));
        FlowPane top = Views.styled(
                new FlowPane(all, button(commands, CommandId.RUN_FAILED_TESTS, "tests.runFailed"), stop, tally),
                "side-top",
                "test-buttons");

        Views.name(tree, "tests", CommandId.TESTS.label());
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new TestCell());
        tree.setContextMenu(new ContextMenu(
                commands.plainItem(CommandId.RUN_TEST),
                Views.menuItem(
                        Messages.text("tests.open"), () -> selected().ifPresent(row -> state.files.open(row.path())))));
        Commands.claim(tree, CommandId.RUN, () -> commands.run(CommandId.RUN_TEST));
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
                selected().ifPresent(row -> state.files.open(row.path()));
            }
        });
        StackPane middle = new StackPane(tree, none);
        setVgrow(middle, Priority.ALWAYS);

        TestFailureView failure = new TestFailureView(state);
        ScrollPane below = Views.styled(new ScrollPane(failure), "test-details");
        below.setFitToWidth(true);
        below.prefHeightProperty().bind(heightProperty().multiply(0.4));
        below.setMinHeight(USE_PREF_SIZE);
        tree.getSelectionModel().selectedItemProperty().subscribe(item -> {
            Optional<TestRow> failed = selected().map(TestRow::firstFailed).filter(TestRow::hasFailed);
            failed.ifPresent(row -> failure.show(row, model.tally().getValue().environment()));
            Views.show(below, failed.isPresent());
        });

        Label covered = Views.label("", "side-bottom", "problem-location");
        covered.setId("testCoverage");
        covered.textProperty().bind(model.covered());
        Views.showWhile(covered, covered.textProperty().isNotEmpty());
        getChildren().addAll(top, middle, below, covered);
        model.rows().subscribe(this::show);
    }

    void focus() {
        tree.requestFocus();
    }

    Optional<TestRow> selected() {
        return Optional.ofNullable(tree.getSelectionModel().getSelectedItem()).map(TreeItem::getValue);
    }

    /** The first failure is selected, unless the user is looking at another. */
    private void show(List<TestRow> rows) {
        Optional<TestRow> before = selected();
        List<TreeItem<TestRow>> old = List.copyOf(tree.getRoot().getChildren());
        tree.getRoot()
                .getChildren()
                .setAll(rows.stream()
                        .map(row -> old.stream()
                                .filter(item -> item.getValue().equals(row))
                                .findFirst()
                                .orElseGet(() -> itemOf(row)))
                        .toList());
        none.show(rows.isEmpty() ? Notice.hint(Messages.text("tests.none"), Messages.text("tests.none.detail")) : null);
        Optional<TestRow> failed = before.filter(TestRow::hasFailed)
                .filter(row -> indexOf(row::equals) >= 0)
                .or(() -> rows.stream().filter(TestRow::hasFailed).findFirst().map(TestRow::firstFailed));
        tree.getSelectionModel()
                .clearAndSelect(failed.map(row -> indexOf(row::equals))
                        .orElseGet(() -> Math.max(
                                0, indexOf(row -> before.map(TestRow::path).equals(Optional.of(row.path()))))));
    }

    private int indexOf(Predicate<TestRow> wanted) {
        return IntStream.range(0, tree.getExpandedItemCount())
                .filter(index -> wanted.test(tree.getTreeItem(index).getValue()))
                .findFirst()
                .orElse(-1);
    }

    private static TreeItem<TestRow> itemOf(TestRow row) {
        TreeItem<TestRow> item = new TreeItem<>(row);
        row.children().forEach(child -> item.getChildren().add(itemOf(child)));
        item.setExpanded(row.hasFailed());
        return item;
    }

    private static Button button(Commands commands, CommandId id, String key) {
        Button button = new Button(Messages.text(key));
        button.setId(id.toString());
        commands.get(id).attachTo(button);
        return button;
    }

    private static String describe(TestsModel.Tally tally) {
        long left = tally.expected() - tally.passed() - tally.failed();
        return tally.expected() == 0 ? "" : Messages.text("tests.tally", tally.passed(), tally.failed(), left);
    }

    private static final class TestCell extends TreeCell<TestRow> {
        @Override
        protected void updateItem(@Nullable TestRow row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            if (empty || row == null) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            String verdict = row.verdict()
                    .map(each -> each.name().toLowerCase(Locale.ROOT))
                    .orElse("waiting");
            FontIcon icon = new FontIcon(
                    row.hasFailed() ? Feather.X : row.verdict().isPresent() ? Feather.CHECK : Feather.MINUS);
            Label name = Views.label(row.label());
            name.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(name, Priority.ALWAYS);
            setGraphic(Views.styled(
                    new HBox(icon, name, Views.rigid(Views.label(row.note(), "problem-location"))),
                    "test-row",
                    "test-" + verdict));
            setAccessibleText(row.label() + ", " + Messages.text("tests.verdict." + verdict));
        }
    }
}
