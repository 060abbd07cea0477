package dev.sextant.app.desktop.results.tree;

import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.ValuePreview;
import dev.sextant.client.json.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A row of the tree: the key, the value or its size, and the GraphQL type at the far end. */
final class TreeRowCell extends TreeCell<TreeRow> {
    private final Function<List<Object>, String> types;
    private final Function<List<Object>, String> errors;
    private final Label key = Views.label("", "tree-key");
    private final Label size = Views.rigid(Views.label("", "tree-size"));
    private final Label text = Views.label("", "tree-value");
    private final Label type = Views.rigid(Views.label("", "tree-type"));
    private final HBox row = new HBox(key, size, text, type);

    /** Both functions take a path in the response, and give an empty text if there is nothing to say. */
    TreeRowCell(Function<List<Object>, String> types, Function<List<Object>, String> errors) {
        this.types = types;
        this.errors = errors;
        row.getStyleClass().add("tree-row");
        // The value is truncated first.
        text.setPrefWidth(0);
        text.setMinWidth(0);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    }

    @Override
    protected void updateItem(@Nullable TreeRow entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(empty || entry == null ? null : row);
        setAccessibleText(empty || entry == null ? null : entry.toString());
        if (empty || entry == null) {
            return;
        }
        JsonValue value = entry.value();
        List<Object> path = value == null ? List.of() : value.path();
        String error = errors.apply(path);
        key.setText(entry.label());
        Views.state(key, "range", value == null);
        size.setText(value != null && value.isContainer() ? ValuePreview.sizeOf(value) : "");
        Views.show(size, !size.getText().isEmpty());
        boolean open = getTreeItem() != null && getTreeItem().isExpanded();
        String shown = value == null || open ? "" : ValuePreview.oneLine(value, true);
        text.setText(error.isEmpty() ? shown : shown + "  " + error);
        text.getStyleClass().setAll("label", "tree-value", error.isEmpty() ? styleOf(value) : "value-error");
        type.setText(types.apply(path));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        row.resize(Math.max(0, getWidth() - row.getLayoutX() - 14), row.getHeight());
    }

    private static String styleOf(@Nullable JsonValue value) {
        return value == null ? "" : "value-" + value.kind().name().toLowerCase(Locale.ROOT);
    }
}
