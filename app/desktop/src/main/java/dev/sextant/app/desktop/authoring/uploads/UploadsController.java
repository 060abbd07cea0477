package dev.sextant.app.desktop.authoring.uploads;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.UploadsModel;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Uploads pane, which is offered while the tab has files or an operation that takes some. */
public final class UploadsController {
    private final AppState state;
    private final VBox rows = new VBox();
    private final Button attach = new Button(Messages.text("command.attachFile"), new FontIcon(Feather.PAPERCLIP));
    private final IntegerProperty count = new SimpleIntegerProperty();
    private Subscription watching = Subscription.EMPTY;

    public UploadsController(AppState state) {
        this.state = state;
    }

    public void addTo(Shell shell) {
        VBox page = new VBox(rows, attach);
        page.setId("uploads");
        Views.style(page, UploadsController.class, "uploads.css");
        ScrollPane scroller = new ScrollPane(page);
        scroller.setFitToWidth(true);
        attach.setId("attachFile");
        state.uploads.currentProperty().subscribe(model -> {
            watching.unsubscribe();
            watching = model.uploads().subscribe(() -> show(model));
            show(model);
        });
        ObservableValue<Boolean> wanted = state.uploads.currentProperty().flatMap(UploadsModel::wanted);
        SidePane pane = SidePane.of(CommandId.UPLOADS, scroller, attach::requestFocus)
                .availableWhile(
                        Bindings.createBooleanBinding(() -> count.get() > 0 || wanted.getValue(), count, wanted));
        shell.addPane(Shell.Side.BELOW, pane);
        shell.commands()
                .add(Command.of(
                        CommandId.ATTACH_FILE,
                        () -> state.prompts.fileToUse().ifPresent(file -> {
                            state.uploads.current().add(file);
                            shell.stack(Shell.Side.BELOW).show(pane);
                            rows.getChildren()
                                    .get(count.get() - 1)
                                    .lookup(".text-field")
                                    .requestFocus();
                        })))
                .attachTo(attach);
    }

    private void show(UploadsModel model) {
        count.set(model.uploads().size());
        rows.getChildren()
                .setAll(model.uploads().stream()
                        .map(upload -> row(model, upload))
                        .toList());
        if (model.uploads().isEmpty()) {
            rows.getChildren().add(Views.label(Messages.text("uploads.empty"), "muted"));
        }
    }

    private Node row(UploadsModel model, UploadsModel.Upload upload) {
        String name = String.valueOf(upload.file().getFileName());
        TextField path = new TextField(upload.path().get());
        path.textProperty().subscribe(upload.path()::set);
        path.setPromptText(Messages.text("uploads.path.hint"));
        path.setAccessibleText(Messages.text("uploads.path", name));
        path.getStyleClass().add("mono");
        Label file = new Label(name);
        file.setTooltip(new Tooltip(upload.file().toString()));
        Button remove = Views.rigid(new Button("", new FontIcon(Feather.X)));
        remove.getStyleClass().addAll("flat", "upload-remove");
        remove.setAccessibleText(Messages.text("uploads.remove", name));
        remove.setTooltip(new Tooltip(remove.getAccessibleText()));
        remove.setOnAction(event -> {
            attach.requestFocus();
            model.uploads().remove(upload);
        });
        return new HBox(path, file, remove);
    }
}
