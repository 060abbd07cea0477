package dev.sextant.app.desktop.statusbar;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.tabs.TabProblem;
import dev.sextant.core.error.Severity;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The status bar. */
public final class StatusController {
    private final StatusModel model;
    private final Parent root;

    @FXML
    private Label schemaState;

    @FXML
    private Hyperlink warningCount;

    @FXML
    private HBox progress;

    @FXML
    private ProgressBar share;

    @FXML
    private Label activity;

    @FXML
    private Label statusMessage;

    @FXML
    private Hyperlink cancel;

    @FXML
    private Hyperlink problemCount;

    @FXML
    private Label caret;

    public StatusController(StatusModel model, ObservableList<TabProblem> problems) {
        this.model = model;
        root = Views.load(this, "status.fxml");
        schemaState.textProperty().bind(model.schema());
        warningCount.textProperty().bind(model.warnings());
        Views.showWhile(warningCount, warningCount.textProperty().isNotEmpty());
        activity.textProperty().bind(model.activity());
        Views.showWhile(progress, activity.textProperty().isNotEmpty());
        share.progressProperty().bind(model.share());
        statusMessage.textProperty().bind(model.statusMessage());
        Views.showWhile(statusMessage, statusMessage.textProperty().isNotEmpty());
        PauseTransition fading = new PauseTransition(Duration.seconds(15));
        fading.setOnFinished(event -> model.statusMessage().set(""));
        model.statusMessage().subscribe((old, text) -> {
            if (!text.isEmpty()) {
                fading.playFromStart();
            }
        });
        caret.textProperty().bind(model.caret());
        problems.subscribe(() -> count(problems));
        count(problems);
    }

    /** Other features' status items go beside the schema's state. */
    public void addTo(Shell shell, List<Node> news) {
        List<Node> parts = ((HBox) root).getChildren();
        parts.addAll(parts.indexOf(progress), news);
        parts.add(shell.layoutButtons());
        Commands commands = shell.commands();
        commands.add(Command.of(CommandId.CANCEL, model::cancel)
                .enabledWhile(model.activity().map(text -> !text.isEmpty())));
        cancel.setOnAction(event -> model.cancel());
        warningCount.setOnAction(event -> commands.run(CommandId.WARNINGS));
        problemCount.setOnAction(event -> commands.run(CommandId.PROBLEMS));
        shell.setStatusBar(root);
    }

    private void count(List<TabProblem> problems) {
        problemCount.setText(Messages.text("status.problems", problems.size()));
        Views.state(problemCount, "warning", !problems.isEmpty());
        Views.state(
                problemCount,
                "failure",
                problems.stream().anyMatch(each -> each.mark().severity() == Severity.ERROR));
    }
}
