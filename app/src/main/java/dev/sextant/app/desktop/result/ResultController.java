package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.json.JsonLines;
import dev.sextant.app.desktop.json.JsonView;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.shell.PaneStack;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.util.Subscription;

/** The JSON pane: the reply on show, under the list of events if it is a subscription's. */
public final class ResultController {
    private final PerTab<RunModel> runs;
    private final Commands commands;
    private final Parent root;
    private final EventList events = new EventList();
    private final Label badge = Views.rigid(Views.label("", "badge"));
    private final Label figures = Views.label("", "muted");
    private Subscription watching = Subscription.EMPTY;

    @FXML
    private NoticeView failure;

    @FXML
    private NoticeView hint;

    @FXML
    private SplitPane split;

    @FXML
    private JsonView json;

    public ResultController(PerTab<RunModel> runs, Commands commands) {
        this.runs = runs;
        this.commands = commands;
        root = Views.load(this, "result.fxml");
        badge.setId("resultStatus");
        figures.setId("resultFigures");
        MenuItem copy = new MenuItem(Messages.text("command.copy"));
        copy.setOnAction(event -> commands.run("copy"));
        ContextMenu menu = new ContextMenu(copy);
        json.setOnContextMenuRequested(
                event -> menu.show(json.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    public void addTo(Shell shell) {
        PaneStack stack = shell.stack(Shell.Side.RIGHT);
        SidePane pane = SidePane.of("json", root, json::requestFocus);
        shell.addPane(Shell.Side.RIGHT, pane, "Shortcut+6");
        stack.addTrailing(badge);
        stack.addTrailing(figures);
        runs.currentProperty().subscribe(run -> {
            watching.unsubscribe();
            json.scrollToStart();
            watching = Subscription.combine(
                    events.follow(run),
                    run.shown().subscribe(reply -> json.show(reply == null ? JsonLines.EMPTY : reply.lines())),
                    run.shown().subscribe(reply -> describe(run)),
                    run.replies().subscribe(() -> describe(run)),
                    run.state().subscribe(state -> {
                        describe(run);
                        if (state == RunModel.State.WAITING || state == RunModel.State.FAILED) {
                            stack.show(pane);
                            json.scrollToStart();
                        }
                    }));
        });
    }

    private void describe(RunModel run) {
        Summary summary = Summary.of(run);
        badge.setText(summary.badge());
        Views.show(badge, !summary.badge().isEmpty());
        Views.state(badge, "good", summary.tone() == Summary.Tone.GOOD);
        Views.state(badge, "neutral", summary.tone() == Summary.Tone.NEUTRAL);
        figures.setText(summary.figures());
        Views.show(figures, !summary.figures().isEmpty());

        Notice notice = Explanation.of(run, commands);
        boolean failed = notice != null && notice.tone() == Notice.Tone.FAILURE;
        failure.show(failed ? notice : null);
        hint.show(failed ? null : notice);

        boolean listed = run.isSubscription() && !run.replies().isEmpty();
        if (listed && !split.getItems().contains(events.root())) {
            split.getItems().add(0, events.root());
            split.setDividerPositions(0.36);
        } else if (!listed) {
            split.getItems().remove(events.root());
        }
    }
}
