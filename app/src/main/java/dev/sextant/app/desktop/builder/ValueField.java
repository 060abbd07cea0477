package dev.sextant.app.desktop.builder;

import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.builder.ValueEditor;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The editor of an argument's value: a choice, or a field that writes on Enter and when it loses the focus. */
final class ValueField extends HBox {
    private static final double CHARACTER_WIDTH = 7.2;
    private static final double PADDING = 14;

    private final BuilderModel model;
    private final TextField field = new TextField();
    private final MenuButton choice = new MenuButton();
    private @Nullable RowPath path;
    private String written = "";

    ValueField(BuilderModel model, Runnable leave) {
        this.model = model;
        getStyleClass().add("row-value");
        getChildren().addAll(field, choice);
        field.setFocusTraversable(false);
        choice.setFocusTraversable(false);
        choice.setMnemonicParsing(false);
        field.setMinWidth(2 * PADDING);
        field.textProperty()
                .subscribe(text -> field.setPrefWidth(Math.max(2, text.length()) * CHARACTER_WIDTH + PADDING));
        field.focusedProperty().subscribe((had, has) -> {
            if (!has) {
                commit();
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(written);
            }
            if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
                commit();
                leave.run();
                event.consume();
            }
        });
    }

    void show(Row row) {
        ValueEditor editor = row.value();
        boolean typing =
                field.isFocused() && row.path().equals(path) && !field.getText().equals(written);
        if (!row.path().equals(path)) {
            commit();
        }
        path = row.path();
        Views.show(this, editor != null);
        if (editor == null) {
            return;
        }
        written = editor.text();
        if (!typing && !field.getText().equals(written)) {
            field.setText(written);
        }
        field.setAccessibleText(row.name());
        Views.state(field, "variable", editor.kind() == ValueEditor.Kind.VARIABLE);
        Views.show(field, editor.choices().isEmpty());
        Views.show(choice, !editor.choices().isEmpty());
        choice.setText(written);
        if (!choice.getItems().stream().map(MenuItem::getText).toList().equals(editor.choices())) {
            choice.getItems().setAll(editor.choices().stream().map(this::item).toList());
        }
    }

    void edit() {
        if (choice.isVisible()) {
            choice.show();
        } else {
            field.requestFocus();
            field.selectAll();
        }
    }

    /** The field goes back to the text's value, and shows the new one once the text has it. */
    private void commit() {
        String typed = field.getText();
        if (!typed.equals(written)) {
            field.setText(written);
            write(typed);
        }
    }

    private MenuItem item(String text) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> write(text));
        return item;
    }

    private void write(String input) {
        if (path != null) {
            model.setValue(path, input);
        }
    }
}
