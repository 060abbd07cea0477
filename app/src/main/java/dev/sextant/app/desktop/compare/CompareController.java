package dev.sextant.app.desktop.compare;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.reading.Kit;
import dev.sextant.app.desktop.reading.Values;
import dev.sextant.app.desktop.run.Reply;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.status.Jobs;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.toolkit.Lists;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.result.Change;
import dev.sextant.app.workspace.result.Difference;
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

/** The Diff pane, and the commands that pin and compare. Choosing a change goes to its place in the JSON. */
public final class CompareController {
    private final PerTab<RunModel> runs;
    private final Consumer<JsonValue> reveal;
    private final Jobs jobs;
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
    private ListView<Change> changes;

    @FXML
    private NoticeView noChanges;

    public CompareController(PerTab<RunModel> runs, Consumer<JsonValue> reveal, Jobs jobs, Kit kit) {
        this.runs = runs;
        this.reveal = reveal;
        this.jobs = jobs;
        model = new CompareModel(
                runs.currentProperty(), kit.threads(), cause -> kit.takeaway().report("compare.failed", cause));
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        ObservableValue<Boolean> hasResult = runs.currentProperty()
                .flatMap(RunModel::shown)
                .map(reply -> true)
                .orElse(false);
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of(CommandId.DIFF, holder, () -> changes.requestFocus())
                        .availableWhile(model.open()));
        commands.add(Command.of(CommandId.COMPARE_PREVIOUS, () -> open(commands, false))
                .enabledWhile(hasResult));
        commands.add(Command.of(CommandId.PIN_RESULT, () -> {
                    model.pinShown();
                    jobs.remark().set(Messages.text("compare.pinned"));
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
        if (holder.getChildren().isEmpty()) {
            holder.getChildren().add(Views.load(this, "compare.fxml"));
            Lists.draw(changes, CompareController::row);
            Lists.onChosen(changes, this::goTo);
            Lists.keepThumb(changes);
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
        commands.run(CommandId.DIFF);
    }

    /** What has been removed leads to what held it. */
    private void goTo(Change change) {
        Reply shown = runs.current().shown().getValue();
        List<Object> path = change.value().path();
        if (shown != null) {
            reveal.accept(shown.json()
                    .nearest(change.kind() == Change.Kind.REMOVED ? path.subList(0, path.size() - 1) : path));
        }
    }

    private void draw() {
        Difference difference = model.difference().getValue();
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
        RunModel.Outcome other = model.other();
        comparedSides.setText(
                other == null || difference == null
                        ? ""
                        : Messages.text(
                                "compare.sides",
                                other.environment(),
                                runs.current().environment().getValue()));
        noChanges.show(explain(difference, pin));
    }

    private Notice explain(@Nullable Difference difference, CompareModel.@Nullable Pin pin) {
        if (difference != null) {
            return Notice.hint(Messages.text("compare.same"), Messages.text("compare.same.detail"));
        }
        if (model.busy().getValue() || runs.current().state().getValue() == RunModel.State.WAITING) {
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

    private static Node row(Change change) {
        VBox lines = new VBox(Views.label(Messages.shortened(change.path()), "change-path"));
        JsonValue before = change.kind() == Change.Kind.REMOVED ? change.value() : change.before();
        if (before != null) {
            lines.getChildren().add(Views.label("− " + Values.oneLine(before, true), "change-before"));
        }
        if (change.kind() == Change.Kind.REORDERED) {
            lines.getChildren().add(Views.label(Messages.text("compare.reordered"), "change-order"));
        } else if (change.kind() != Change.Kind.REMOVED) {
            lines.getChildren().add(Views.label("+ " + Values.oneLine(change.value(), true), "change-after"));
        }
        lines.getStyleClass().addAll("change", "mono");
        return lines;
    }
}
