package dev.sextant.app.desktop.files;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.core.error.Severity;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of the Files pane. It opens on a click, and can be dragged into a folder. */
final class EntryCell extends TreeCell<Entry> {
    private static final DataFormat DRAGGED = new DataFormat("application/x-sextant-entry");

    private final ObservableValue<Map<Path, FilesModel.Trouble>> troubles;

    EntryCell(ObservableValue<Map<Path, FilesModel.Trouble>> troubles, FileActions actions) {
        this.troubles = troubles;
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY
                    && !isEmpty()
                    && !getItem().folder()) {
                actions.open(getItem());
            }
        });
        setOnDragDetected(event -> {
            if (!isEmpty()) {
                startDragAndDrop(TransferMode.MOVE).setContent(Map.of(DRAGGED, getIndex()));
            }
        });
        setOnDragOver(event -> {
            if (event.getGestureSource() instanceof EntryCell) {
                event.acceptTransferModes(TransferMode.MOVE);
            }
        });
        setOnDragEntered(event -> Views.state(this, "target", event.getGestureSource() instanceof EntryCell));
        setOnDragExited(event -> Views.state(this, "target", false));
        setOnDragDropped(event -> {
            // The cell that the drag began on may show another row by now; the selection has stayed.
            TreeItem<Entry> dragged = getTreeView().getSelectionModel().getSelectedItem();
            if (dragged != null && !dragged.equals(getTreeItem())) {
                actions.moveInto(dragged.getValue(), Optional.ofNullable(getItem()));
            }
            event.setDropCompleted(true);
        });
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        if (empty || entry == null) {
            setGraphic(null);
            setTooltip(null);
            setAccessibleText(null);
            return;
        }
        Label name = Views.label(entry.name(), "file-name");
        name.setGraphic(new FontIcon(entry.folder() ? Feather.FOLDER : Feather.FILE_TEXT));
        VBox lines = new VBox(name);
        entry.match().ifPresent(match -> lines.getChildren().add(Views.label(match.line(), "finding-place")));
        HBox.setHgrow(lines, Priority.ALWAYS);
        HBox row = new HBox(lines);
        row.getStyleClass().add("file-row");
        FilesModel.Trouble trouble = troubles.getValue().get(entry.path());
        if (trouble != null) {
            Label badge = Views.rigid(Views.label(Integer.toString(trouble.count()), "badge"));
            Views.state(badge, "warning", trouble.severity() != Severity.ERROR);
            row.getChildren().add(badge);
        }
        setTooltip(trouble == null || entry.folder() ? null : new Tooltip(Messages.shortened(trouble.first())));
        setAccessibleText(
                trouble == null
                        ? entry.name()
                        : entry.name() + ", " + Messages.text("status.problems", trouble.count()));
        setGraphic(row);
    }
}
