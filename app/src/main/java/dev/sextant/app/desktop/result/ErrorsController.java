package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.code.Finding;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.toolkit.Lists;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.Json;
import dev.sextant.core.error.Severity;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;

/** The Errors pane: the errors of the reply on show. Choosing one goes to its place in the operation. */
public final class ErrorsController {

    private final Parent root;

    @FXML
    private ListView<ResponseError> errors;

    @FXML
    private NoticeView none;

    public ErrorsController(PerTab<RunModel> runs) {
        root = Views.load(this, "errors.fxml");
        none.show(Notice.hint(Messages.text("errors.none"), Messages.text("errors.none.detail")));
        Lists.draw(errors, ErrorsController::draw);
        Lists.onChosen(errors, error -> error.locations().stream().findFirst().ifPresent(runs.current()::reveal));
        runs.currentProperty()
                .flatMap(RunModel::shown)
                .map(reply -> reply.response().errors())
                .orElse(List.of())
                .subscribe(list -> errors.getItems().setAll(list));
    }

    public void addTo(Shell shell) {
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of("errors", root, errors::requestFocus).counting(Bindings.size(errors.getItems())),
                "Shortcut+7");
    }

    private static Node draw(ResponseError error) {
        VBox lines = new VBox(Views.label(Messages.shortened(error.message()), "finding-message"));
        if (!error.path().isEmpty()) {
            String path = error.path().stream().map(String::valueOf).collect(Collectors.joining("."));
            lines.getChildren()
                    .add(Views.label(Messages.shortened(Messages.text("errors.path", path)), "finding-place"));
        }
        if (!error.extensions().isEmpty()) {
            lines.getChildren().add(Views.label(Messages.shortened(Json.write(error.extensions())), "finding-place"));
        }
        Label place = Views.rigid(Views.label("", "finding-place", "finding-link"));
        error.locations().stream()
                .findFirst()
                .ifPresent(at -> place.setText(Messages.text("position", at.line(), at.column())));
        return new Finding(Severity.ERROR, lines, place);
    }
}
