package dev.sextant.app.desktop.project.files;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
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
final class FileRowCell extends TreeCell<FileRow> {
    private static final DataFormat DRAGGED = new DataFormat("application/x-sextant-entry");

    private final ObservableValue<Map<Path, FilesModel.FileProblems>> problemsByFile;

    FileRowCell(ObservableValue<Map<Path, FilesModel.FileProblems>> problemsByFile, FileActions actions) {
        this.problemsByFile = problemsByFile;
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
            if (event.getGestureSource() instanceof FileRowCell) {
                event.acceptTransferModes(TransferMode.MOVE);
            }
        });
        setOnDragEntered(event -> Views.state(this, "target", event.getGestureSource() instanceof FileRowCell));
        setOnDragExited(event -> Views.state(this, "target", false));
        setOnDragDropped(event -> {
            // The cell that the drag began on may show another row by now; the selection has stayed.
            TreeItem<FileRow> dragged = getTreeView().getSelectionModel().getSelectedItem();
            if (dragged != null && !dragged.equals(getTreeItem())) {
                actions.moveInto(dragged.getValue(), Optional.ofNullable(getItem()));
            }
            event.setDropCompleted(true);
        });
    }

    @Override
    protected void updateItem(@Nullable FileRow entry, boolean empty) {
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
        entry.match().ifPresent(match -> lines.getChildren().add(Views.label(match.line(), "problem-location")));
        HBox.setHgrow(lines, Priority.ALWAYS);
        HBox row = Views.styled(new HBox(lines), "file-row");
        FilesModel.FileProblems problem = problemsByFile.getValue().get(entry.path());
        if (problem != null) {
            Label badge = Views.rigid(Views.label(Integer.toString(problem.count()), "badge"));
            Views.state(badge, "warning", problem.severity() != Severity.ERROR);
            row.getChildren().add(badge);
        }
        setTooltip(problem == null || entry.folder() ? null : new Tooltip(Messages.shortened(problem.first())));
        setAccessibleText(
                problem == null
                        ? entry.name()
                        : entry.name() + ", " + Messages.text("status.problems", problem.count()));
        setGraphic(row);
    }
}
