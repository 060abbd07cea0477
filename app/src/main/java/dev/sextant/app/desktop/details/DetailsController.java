package dev.sextant.app.desktop.details;

import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;

/** Shows the details of the tab in front. Nothing is built before the pane is first shown. */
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
        Timings timings = new Timings();
        LineList lines = new LineList();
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
