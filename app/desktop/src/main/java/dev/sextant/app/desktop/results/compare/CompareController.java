package dev.sextant.app.desktop.results.compare;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.BackgroundJobs;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.results.view.ValuePreview;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.results.ResultChange;
import dev.sextant.app.results.ResultDiff;
import dev.sextant.client.json.JsonValue;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Diff pane, and the commands that pin and compare. Choosing a change goes to its location in the JSON. */
public final class CompareController {
    private final PerTab<RunModel> runs;
    private final Consumer<JsonValue> reveal;
    private final BackgroundJobs jobs;
    private final CompareModel model;
    private final StackPane holder = new StackPane();

    @FXML
    private ToggleButton withPrevious;

    @FXML
    private ToggleButton withPinned;

    @FXML
    private Label changeCount;

    @FXML
    private Label comparedSides;

    @FXML
    private ListView<ResultChange> changes;

    @FXML
    private NoticeView noChanges;

    public CompareController(
            PerTab<RunModel> runs, Consumer<JsonValue> reveal, BackgroundJobs jobs, ResultViewContext viewContext) {
        this.runs = runs;
        this.reveal = reveal;
        this.jobs = jobs;
        model = new CompareModel(
                runs.currentProperty(),
                viewContext.threads(),
                cause -> viewContext.exporter().report("compare.failed", cause));
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        ObservableValue<Boolean> hasResult = runs.currentProperty()
                .flatMap(RunModel::shown)
                .map(reply -> true)
                .orElse(false);
        SidePane pane = SidePane.of(CommandId.DIFF, holder, () -> changes.requestFocus())
                .availableWhile(model.open());
        shell.addPane(Shell.Side.RIGHT, pane);
        // A poll waits only for its first result. The pane comes forward then, and the focus stays where it is.
        runs.currentProperty().flatMap(RunModel::state).subscribe((before, state) -> {
            if (state == RunModel.RunState.WAITING && runs.current().polling().getValue()) {
                compareWith(false);
                shell.stack(Shell.Side.RIGHT).show(pane);
            }
        });
        commands.add(Command.of(CommandId.COMPARE_PREVIOUS, () -> open(commands, false))
                .enabledWhile(hasResult));
        commands.add(Command.of(CommandId.PIN_RESULT, () -> {
                    model.pinShown();
                    jobs.statusMessage().set(Messages.text("compare.pinned"));
                })
                .enabledWhile(hasResult));
        commands.add(
                Command.of(CommandId.COMPARE_PINNED, () -> open(commands, true)).enabledWhile(hasResult));
    }

    @FXML
    void usePrevious() {
        model.withPinned().set(false);
        draw();
    }

    @FXML
    void usePinned() {
        model.withPinned().set(true);
        draw();
    }

    @FXML
    void close() {
        model.open().set(false);
    }

    private void open(Commands commands, boolean pinned) {
        compareWith(pinned);
        commands.run(CommandId.DIFF);
    }

    private void compareWith(boolean pinned) {
        if (holder.getChildren().isEmpty()) {
            holder.getChildren().add(Views.load(this, "compare.fxml"));
            ListViews.draw(changes, CompareController::row);
            ListViews.onChosen(changes, this::goTo);
            ListViews.keepThumb(changes);
            Stream.of(
                            model.difference(),
                            model.busy(),
                            model.pin(),
                            model.withPinned(),
                            runs.currentProperty().flatMap(RunModel::state))
                    .forEach(part -> part.subscribe(now -> draw()));
        }
        model.withPinned().set(pinned);
        model.open().set(true);
    }

    /** What has been removed leads to what held it. */
    private void goTo(ResultChange change) {
        ReceivedResponse shown = runs.current().shown().getValue();
        List<Object> path = change.value().path();
        if (shown != null) {
            reveal.accept(shown.json()
                    .nearest(
                            change.kind() == ResultChange.ChangeKind.REMOVED
                                    ? path.subList(0, path.size() - 1)
                                    : path));
        }
    }

    private void draw() {
        ResultDiff difference = model.difference().getValue();
        CompareModel.Pin pin = model.pin().getValue();
        withPinned.setSelected(model.withPinned().get());
        withPrevious.setSelected(!model.withPinned().get());
        withPinned.setText(
                pin == null
                        ? Messages.text("compare.withPinned")
                        : Messages.text(
                                "compare.withPin",
                                pin.title(),
                                DateTimeFormatter.ofPattern("HH:mm:ss")
                                        .format(pin.reply().arrived().atZone(ZoneId.systemDefault()))));
        changes.getItems().setAll(difference == null ? List.of() : difference.changes());
        changeCount.setText(
                difference == null
                        ? ""
                        : Messages.text(
                                "compare.count",
                                difference.count(),
                                difference.count() - difference.changes().size()));
        RunModel.EnvironmentResponse other = model.other();
        comparedSides.setText(
                other == null || difference == null
                        ? ""
                        : Messages.text(
                                "compare.sides",
                                other.environment(),
                                runs.current().environment().getValue()));
        noChanges.show(explain(difference, pin));
    }

    private Notice explain(@Nullable ResultDiff difference, CompareModel.@Nullable Pin pin) {
        if (difference != null) {
            return Notice.hint(Messages.text("compare.same"), Messages.text("compare.same.detail"));
        }
        if (model.busy().getValue() || runs.current().state().getValue() == RunModel.RunState.WAITING) {
            return Notice.hint(Messages.text("compare.busy"), "");
        }
        if (model.withPinned().get() && pin == null && runs.current().shown().getValue() != null) {
            return Notice.hint(
                    Messages.text("compare.noPin"),
                    Messages.text("compare.noPin.detail"),
                    Notice.Action.of("command.pinResult", model::pinShown));
        }
        return Notice.hint(Messages.text("compare.nothing"), Messages.text("compare.nothing.detail"));
    }

    private static Node row(ResultChange change) {
        VBox lines = new VBox(Views.label(Messages.shortened(change.path()), "change-path"));
        JsonValue before = change.kind() == ResultChange.ChangeKind.REMOVED ? change.value() : change.before();
        if (before != null) {
            lines.getChildren().add(Views.label("− " + ValuePreview.oneLine(before, true), "change-before"));
        }
        if (change.kind() == ResultChange.ChangeKind.REORDERED) {
            lines.getChildren().add(Views.label(Messages.text("compare.reordered"), "change-order"));
        } else if (change.kind() != ResultChange.ChangeKind.REMOVED) {
            lines.getChildren().add(Views.label("+ " + ValuePreview.oneLine(change.value(), true), "change-after"));
        }
        lines.getStyleClass().addAll("change", "mono");
        return lines;
    }
}
