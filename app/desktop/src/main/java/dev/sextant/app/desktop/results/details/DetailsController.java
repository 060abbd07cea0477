package dev.sextant.app.desktop.results.details;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.runs.DetailsModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;

/** Shows the details of the current tab. Nothing is built before the pane is first shown. */
public final class DetailsController {
    private final PerTab<DetailsModel> models;
    private final BorderPane frame = new BorderPane();

    public DetailsController(PerTab<DetailsModel> models) {
        this.models = models;
    }

    public void addTo(Shell shell) {
        frame.sceneProperty().subscribe(scene -> {
            if (scene != null && frame.getCenter() == null) {
                build();
            }
        });
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of(CommandId.DETAILS, frame, () -> frame.getCenter().requestFocus()));
    }

    private void build() {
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
        frame.setBottom(note);
        ObservableValue<Boolean> onShow = frame.sceneProperty().isNotNull();
        models.currentProperty().flatMap(DetailsModel::view).when(onShow).subscribe(view -> {
            timings.show(view.timings());
            lines.show(view.lines());
            Views.show(note, !view.lines().isEmpty());
            note.setText(Messages.text(view.dropped() == 0 ? "details.masked" : "details.dropped", view.dropped()));
        });
    }
}
