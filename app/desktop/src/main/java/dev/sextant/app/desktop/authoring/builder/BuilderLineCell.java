package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.Action;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.ValueEditor;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws a line: its arrow, its tick, its name, the editor of its value, its buttons and its type. */
final class BuilderLineCell extends ListCell<BuilderLine> {
    private static final double INDENT = 16;

    /** Deeper rows step in by less, so that their names stay in view. */
    private static final int FULLY_INDENTED = 7;

    private final BuilderTree tree;
    private final Region indent = new Region();
    private final StackPane arrow = new StackPane(new Region());
    private final CheckBox tick = new CheckBox();
    private final Label prefix = Views.label("", "row-prefix");
    private final Label name = Views.label("", "row-name");
    private final Label count = Views.rigid(Views.label("", "badge", "row-count"));
    private final TypeLabel type = new TypeLabel();
    private final Button variable = new Button("$");
    private final Button more = new Button("", new FontIcon(Feather.MORE_HORIZONTAL));
    private final ValueField value;
    private final HBox content;
    private @Nullable InlineField alias;

    BuilderLineCell(BuilderTree tree) {
        this.tree = tree;
        value = new ValueField(tree.clicks(), tree.list()::requestFocus, tree::editNextValue);
        content = Views.styled(
                new HBox(
                        indent,
                        arrow,
                        Views.rigid(tick),
                        Views.rigid(prefix),
                        name,
                        count,
                        value,
                        variable,
                        more,
                        type),
                "row");
        setGraphic(content);
        arrow.getStyleClass().add("row-arrow");
        tick.setFocusTraversable(false);
        for (Label label : List.of(prefix, name)) {
            label.setMnemonicParsing(false);
        }
        Views.state(count, "neutral", true);
        setPrefWidth(0);
        prepare(variable, "row-variable", "command.toggleVariable", () -> tree.perform(Action.VARIABLE));
        prepare(more, "row-more", "builder.more", tree::showMenu);
        more.setViewOrder(-1);
        List.of(hoverProperty(), selectedProperty(), more.widthProperty())
                .forEach(cause -> cause.subscribe((before, now) -> makeRoomForMenuButton()));

        type.setOnMouseClicked(event -> withLine(line -> {
            if (line.kind() == BuilderLine.Kind.FIELDS_HEADING) {
                tree.activate(line);
            } else if (event.getClickCount() == 2) {
                tree.showFrom(line);
            }
        }));
        addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> withLine(line -> {
                    tree.choose(line);
                    if (!value.isHover() && (alias == null || !alias.isHover())) {
                        getListView().requestFocus();
                    }
                }));
        tick.setOnAction(event -> withLine(line -> {
            // The tick shows the text, so it changes when the text has.
            tick.setSelected(line.row().ticked());
            tree.activate(line);
        }));
        for (Node opener : List.of(arrow, prefix, name, count)) {
            opener.setOnMouseClicked(event -> withLine(line -> {
                if (event.getButton() != MouseButton.PRIMARY || line.kind() == BuilderLine.Kind.FIELDS_HEADING) {
                    return;
                }
                if (opener.equals(name) && (isNewItem(line.row()) || line.kind() == BuilderLine.Kind.MORE)) {
                    tree.activate(line);
                } else if (event.getClickCount() == 2 && !opener.equals(arrow)) {
                    tree.showFrom(line);
                } else if (line.row().expandable()) {
                    tree.model().expand(line.path(), !line.expanded());
                }
            }));
        }
    }

    /** What was typed before the field was there takes the place of its text. */
    void editValue(String typed) {
        value.edit(typed);
    }

    void editAlias() {
        withLine(line -> {
            endAlias();
            InlineField field =
                    new InlineField(text -> tree.clicks().setAlias(line.path(), text), getListView()::requestFocus);
            HBox.setMargin(field, new Insets(0, 4, 0, 0));
            field.setAccessibleText(Messages.text("builder.alias"));
            field.setPromptText(Messages.text("builder.alias"));
            field.show(line.row().prefix().replace(":", ""));
            field.focusedProperty().subscribe((had, has) -> {
                if (!has) {
                    Platform.runLater(this::endAlias);
                }
            });
            alias = field;
            content.getChildren().add(content.getChildren().indexOf(prefix), field);
            Views.show(prefix, false);
            content.applyCss();
            field.edit();
        });
    }

    Node menuAnchor() {
        return name;
    }

    @Override
    protected void updateItem(@Nullable BuilderLine line, boolean empty) {
        if (line == null || getItem() == null || !line.path().equals(getItem().path())) {
            endAlias();
        }
        super.updateItem(line, empty);
        // Hidden, not removed: a node that comes back into the scene is matched against every style rule again.
        content.setVisible(!empty && line != null);
        if (empty || line == null) {
            return;
        }
        Row row = line.row();
        int depth = line.indent();
        boolean isVariable = row.value() != null && row.value().kind() == ValueEditor.Kind.VARIABLE;
        Views.state(content, row.kind());
        Views.state(content, line.kind());
        Views.state(content, "expanded", line.expanded());
        Views.state(content, "ticked", row.ticked());
        Views.state(content, "deprecated", row.about().deprecation() != null);
        indent.setMinWidth(INDENT * (Math.min(depth, FULLY_INDENTED) + Math.max(0, depth - FULLY_INDENTED) / 3.0));
        arrow.setVisible(row.expandable());
        Views.show(count, line.selectedInside() > 0);
        count.setText(Integer.toString(line.selectedInside()));
        Views.show(more, line.kind() == BuilderLine.Kind.ROW);
        arrow.setManaged(line.kind() == BuilderLine.Kind.ROW || line.kind() == BuilderLine.Kind.MORE);
        Views.show(tick, row.kind() != Row.Kind.ROOT);
        tick.setSelected(row.ticked());
        tick.setAccessibleText(row.name());
        Views.show(prefix, !row.prefix().isEmpty() && alias == null);
        prefix.setText(row.prefix().replace("...", "…"));
        name.setText(
                isNewItem(row)
                        ? Messages.text("builder.addItem")
                        : row.name() + (row.about().required() ? "*" : "") + (isInput(row) ? ":" : ""));
        type.show(typeText(line));
        name.setMinWidth(row.value() == null ? 0 : USE_PREF_SIZE);
        value.show(row);
        Views.show(variable, row.actions().contains(Action.VARIABLE));
        Views.state(variable, "on", isVariable);
        setAccessibleText(describe(line));
    }

    /** While it cannot be seen, the button keeps its place but leaves its room to the name, the value and the type. */
    private void makeRoomForMenuButton() {
        HBox.setMargin(more, isHover() || isSelected() ? Insets.EMPTY : new Insets(0, -more.getWidth(), 0, 0));
    }

    private void endAlias() {
        InlineField field = alias;
        if (field != null) {
            alias = null;
            content.getChildren().remove(field);
            Views.show(prefix, !prefix.getText().isEmpty());
        }
    }

    private String describe(BuilderLine line) {
        Row row = line.row();
        return Stream.of(
                        row.prefix(),
                        name.getText(),
                        row.value() == null ? "" : row.value().text(),
                        type.text(),
                        row.ticked() ? Messages.text("builder.ticked") : "",
                        line.expanded() ? Messages.text("builder.open") : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static void prepare(Button button, String styleClass, String nameKey, Runnable action) {
        button.getStyleClass().setAll("row-button", styleClass);
        button.setFocusTraversable(false);
        button.setAccessibleText(Messages.text(nameKey));
        button.setOnMouseEntered(event -> button.setTooltip(new Tooltip(button.getAccessibleText())));
        button.setOnAction(event -> action.run());
        Views.rigid(button);
    }

    private static boolean isNewItem(Row row) {
        return row.kind() == Row.Kind.ITEM && !row.ticked();
    }

    private static boolean isInput(Row row) {
        return row.kind() == Row.Kind.INPUT || row.kind() == Row.Kind.ALTERNATIVE;
    }

    private static String typeText(BuilderLine line) {
        Row row = line.row();
        if (line.kind() == BuilderLine.Kind.FIELDS_HEADING) {
            return Messages.text("builder.allScalars");
        }
        if (line.inVariables() && row.ticked() && !row.expandable()) {
            return Messages.text("builder.inVariables");
        }
        if (row.about().deprecation() != null) {
            return Messages.text("builder.deprecated");
        }
        return row.kind() == Row.Kind.SPREAD
                ? Messages.text("builder.fragment")
                : row.about().type();
    }

    private void withLine(Consumer<BuilderLine> action) {
        if (!isEmpty() && getItem() != null) {
            action.accept(getItem());
        }
    }
}
