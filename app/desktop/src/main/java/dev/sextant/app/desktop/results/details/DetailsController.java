package dev.sextant.app.desktop.results.details;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.DetailsModel;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.project.environments.FileLine;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the details of the current tab. Nothing is built before the pane is first shown. */
public final class DetailsController {
    private final AppState state;
    private final ObservableValue<@Nullable Throwable> failure;
    private final BorderPane frame = new BorderPane();

    public DetailsController(AppState state) {
        this.state = state;
        failure = state.runs.currentProperty().flatMap(RunModel::failure);
    }

    public void addTo(Shell shell) {
        ObservableValue<@Nullable FileLine> failedLine =
                failure.map(cause -> FileLine.behind(cause).orElse(null));
        shell.commands()
                .add(Command.of(
                                CommandId.GO_TO_FAILED_LINE,
                                () -> Optional.ofNullable(failedLine.getValue())
                                        .ifPresent(place -> state.files.openAt(place.file(), place.line())))
                        .enabledWhile(failedLine.map(any -> true).orElse(false)));
        frame.sceneProperty().subscribe(scene -> {
            if (scene != null && frame.getCenter() == null) {
                build(shell.commands());
            }
        });
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of(CommandId.DETAILS, frame, () -> frame.getCenter().requestFocus()));
    }

    private void build(Commands commands) {
        Views.style(frame, DetailsController.class, "details.css");
        TimingBars timings = new TimingBars();
        RequestLogView lines = new RequestLogView();
        NoticeView hint = new NoticeView();
        hint.show(Notice.hint(Messages.text("details.empty"), Messages.text("details.empty.detail")));
        lines.setPlaceholder(hint);
        Label note = Views.label("", "muted", "details-note");
        note.setId("detailsNote");
        frame.setTop(timings);
        frame.setCenter(lines);
        NoticeView error = new NoticeView();
        error.setId("detailsError");
        failure.subscribe(cause -> error.show(
                cause == null || FileLine.behind(cause).isEmpty()
                        ? null
                        : Notice.failure(Messages.cause(cause), "", commands.action(CommandId.GO_TO_FAILED_LINE))));
        frame.setBottom(new VBox(error, note));
        ObservableValue<Boolean> onShow = frame.sceneProperty().isNotNull();
        state.details.currentProperty().flatMap(DetailsModel::view).when(onShow).subscribe(view -> {
            timings.show(view.timings());
            lines.show(view.lines());
            Views.show(note, !view.lines().isEmpty());
            note.setText(Messages.text(view.dropped() == 0 ? "details.masked" : "details.dropped", view.dropped()));
        });
    }
}
