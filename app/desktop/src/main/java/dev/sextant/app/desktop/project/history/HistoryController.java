package dev.sextant.app.desktop.project.history;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.storage.database.HistoryEntry;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The History pane, and the commands for the run that is selected in it. */
public final class HistoryController {
    private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ENGLISH);
    private static final DateTimeFormatter EARLIER = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    private final AppState state;
    private final HistoryRestorer restorer;
    private final ObjectProperty<@Nullable HistoryEntry> selected = new SimpleObjectProperty<>();

    @FXML
    private TextField historySearch;

    @FXML
    private ListView<HistoryEntry> runs;

    @FXML
    private NoticeView noRuns;

    @FXML
    private Button restoreRun;

    @FXML
    private Button pinRun;

    @FXML
    private Button deleteRun;

    public HistoryController(AppState state, HistoryRestorer restorer) {
        this.state = state;
        this.restorer = restorer;
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        onRun(commands, CommandId.RESTORE_RUN, run -> restorer.restore(state.history, run));
        onRun(commands, CommandId.PIN_RUN, state.history::pin);
        onRun(commands, CommandId.DELETE_RUN, state.history::delete);
        commands.add(Command.of(
                CommandId.CLEAR_HISTORY,
                () -> Dialogs.warn(
                        shell.root(),
                        Messages.text("history.clear.question"),
                        Messages.text("history.clear.detail"),
                        Messages.text("history.clear"),
                        yes -> {
                            if (yes) {
                                state.history.clear();
                            }
                        })));
        Node pane = Views.whenShown(() -> build(commands));
        pane.sceneProperty().subscribe((before, scene) -> {
            state.history.setShown(scene != null);
            selected.set(scene == null ? null : runs.getSelectionModel().getSelectedItem());
        });
        Commands.claim(pane, CommandId.FIND, () -> historySearch.requestFocus());
        shell.addPane(Shell.Side.LEFT, SidePane.of(CommandId.HISTORY, pane, () -> historySearch.requestFocus()));
    }

    private void onRun(Commands commands, CommandId id, Consumer<HistoryEntry> action) {
        commands.add(Command.of(id, () -> Optional.ofNullable(selected.get()).ifPresent(action))
                .enabledWhile(selected.map(run -> true).orElse(false)));
    }

    private Node build(Commands commands) {
        Parent root = Views.load(this, "history.fxml");
        historySearch.textProperty().bindBidirectional(state.history.query());
        ListViews.draw(runs, HistoryController::draw);
        ListViews.steer(historySearch, runs, state.threads, run -> restorer.restore(state.history, run));
        runs.getSelectionModel().selectedItemProperty().subscribe(selected::set);
        runs.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                commands.run(CommandId.RESTORE_RUN);
            }
        });
        runs.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DELETE) {
                commands.run(event.getCode() == KeyCode.ENTER ? CommandId.RESTORE_RUN : CommandId.DELETE_RUN);
            }
        });
        runs.setContextMenu(new ContextMenu(
                Stream.of(CommandId.RESTORE_RUN, CommandId.PIN_RUN, CommandId.DELETE_RUN, CommandId.CLEAR_HISTORY)
                        .map(commands::plainItem)
                        .toArray(MenuItem[]::new)));
        Map.of(CommandId.RESTORE_RUN, restoreRun, CommandId.PIN_RUN, pinRun, CommandId.DELETE_RUN, deleteRun)
                .forEach((id, button) -> commands.get(id).attachTo(button));
        pinRun.textProperty()
                .bind(selected.map(HistoryEntry::pinned)
                        .orElse(false)
                        .map(pinned -> Messages.text(pinned ? "history.unpin" : "history.pin")));
        state.history.runs().subscribe(found -> show());
        state.history.error().subscribe(why -> show());
        state.history.query().subscribe((before, now) -> explainAbsence());
        return root;
    }

    private void show() {
        List<HistoryEntry> found =
                state.history.error().getValue() == null ? state.history.runs().getValue() : List.of();
        long id = Optional.ofNullable(selected.get()).map(HistoryEntry::id).orElse(-1L);
        int before = Math.max(0, runs.getSelectionModel().getSelectedIndex());
        runs.getItems().setAll(found);
        int same = found.stream().map(HistoryEntry::id).toList().indexOf(id);
        runs.getSelectionModel().clearAndSelect(same >= 0 ? same : Math.min(before, found.size() - 1));
        explainAbsence();
    }

    private void explainAbsence() {
        String error = state.history.error().getValue();
        noRuns.show(
                error != null
                        ? Notice.hint(Messages.text("history.failed"), error)
                        : state.history.query().get().isBlank()
                                ? Notice.hint(Messages.text("history.none"), Messages.text("history.none.detail"))
                                : Notice.hint(Messages.text("history.noMatch"), ""));
    }

    private static Node draw(HistoryEntry run) {
        Label name = Views.label(run.name(), "run-name");
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        if (run.pinned()) {
            name.setGraphic(new FontIcon(Feather.BOOKMARK));
        }
        String outcome = Messages.text("history." + run.outcome());
        Label badge = Views.rigid(Views.label(
                run.outcome() == HistoryEntry.RunStatus.SUCCEEDED && run.status() != 0
                        ? Integer.toString(run.status())
                        : outcome,
                "badge"));
        Views.state(badge, "good", run.outcome() == HistoryEntry.RunStatus.SUCCEEDED);
        Views.state(badge, "neutral", run.outcome() == HistoryEntry.RunStatus.STOPPED);
        ZonedDateTime sent = run.sent().atZone(ZoneId.systemDefault());
        boolean today = sent.toLocalDate().equals(LocalDate.now(ZoneId.systemDefault()));
        String where = run.environment().isEmpty() ? Messages.text("environment.embedded") : run.environment();
        Label detail = Views.label(
                Messages.text(
                        "history.detail",
                        (today ? TODAY : EARLIER).format(sent),
                        where,
                        UnitFormatter.time(run.elapsed())),
                "problem-location");
        VBox row = Views.styled(new VBox(new HBox(name, badge), detail), "run-row");
        return row;
    }
}
