package dev.sextant.app.desktop.builder;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.assist.builder.Row;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Draws a line: its arrow, its tick, its name, the editor of its value and its type. */
final class LineCell extends ListCell<Line> {
    private static final double INDENT = 16;

    private final Region indent = new Region();
    private final StackPane arrow = new StackPane(new Region());
    private final CheckBox tick = new CheckBox();
    private final Label prefix = Views.label("", "row-prefix");
    private final Label name = Views.label("", "row-name");
    private final Label type = Views.label("", "row-type");
    private final ValueField value;
    private final HBox content;

    LineCell(BuilderModel model, Consumer<Line> choose) {
        value = new ValueField(model, () -> getListView().requestFocus());
        content = new HBox(indent, arrow, Views.rigid(tick), Views.rigid(prefix), name, value, type);
        arrow.getStyleClass().add("row-arrow");
        tick.setFocusTraversable(false);
        for (Label label : List.of(prefix, name, type)) {
            label.setMnemonicParsing(false);
        }

        type.setPrefWidth(0);
        type.setMinWidth(0);
        type.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(type, Priority.ALWAYS);
        setPrefWidth(0);

        addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> withLine(line -> {
                    choose.accept(line);
                    if (!value.isHover()) {
                        getListView().requestFocus();
                    }
                }));
        tick.setOnAction(event -> withLine(line -> {
            // The tick shows the text, so it changes when the text has.
            tick.setSelected(line.row().ticked());
            model.toggle(line.row());
        }));
        for (Node opener : List.of(arrow, prefix, name)) {
            opener.setOnMouseClicked(event -> withLine(line -> {
                if (event.getButton() == MouseButton.PRIMARY && line.row().expandable()) {
                    model.expand(line.path(), !line.expanded());
                }
            }));
        }
    }

    void editValue() {
        value.edit();
    }

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
        super.updateItem(line, empty);
        if (empty || line == null) {
            setGraphic(null);
            return;
        }
        Row row = line.row();
        content.getStyleClass().setAll("row", "row-" + row.kind().name().toLowerCase(Locale.ROOT));
        Views.state(content, "expanded", line.expanded());
        Views.state(content, "deprecated", row.about().deprecation() != null);
        indent.setMinWidth(row.path().depth() * INDENT);
        arrow.setVisible(row.expandable());
        Views.show(tick, row.kind() != Row.Kind.ROOT);
        tick.setSelected(row.ticked());
        tick.setAccessibleText(row.name());
        Views.show(prefix, !row.prefix().isEmpty());
        prefix.setText(row.prefix().replace("...", "…"));
        name.setText(row.name() + (row.about().required() ? "*" : ""));
        type.setText(typeText(row));
        name.setMinWidth(row.value() == null ? 0 : USE_PREF_SIZE);
        value.show(row);
        setAccessibleText((row.prefix() + " " + row.name() + " " + type.getText()).strip());
        setGraphic(content);
    }

    private static String typeText(Row row) {
        if (row.about().deprecation() != null) {
            return Messages.text("builder.deprecated");
        }
        return row.kind() == Row.Kind.SPREAD
                ? Messages.text("builder.fragment")
                : row.about().type();
    }

    private void withLine(Consumer<Line> action) {
        if (!isEmpty() && getItem() != null) {
            action.accept(getItem());
        }
    }
}
