package dev.sextant.app.desktop.authoring.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.builder.ValueEditor;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The editor of a value: a field, a switch or a choice. Each is made when a row first needs it. */
final class ValueField extends HBox {
    private final BuilderEdits clicks;
    private final Runnable leave;
    private final IntConsumer next;
    private @Nullable InlineField field;
    private @Nullable MenuButton choice;
    private @Nullable ToggleButton toggle;
    private @Nullable RowPath path;
    private ValueEditor editor = new ValueEditor(ValueEditor.Kind.TEXT, "", List.of());

    /** {@code next} goes on to the value after this one, or for -1 to that before. */
    ValueField(BuilderEdits clicks, Runnable leave, IntConsumer next) {
        this.next = next;
        this.clicks = clicks;
        this.leave = leave;
        getStyleClass().add("row-value");
    }

    void show(Row row) {
        if (field != null && !row.path().equals(path)) {
            field.commit();
            if (field.isFocused()) {
                leave.run();
            }
        }
        path = row.path();
        ValueEditor value = row.value();
        Views.show(this, value != null);
        if (value == null) {
            return;
        }
        editor = value;
        Control control = switch (value.kind()) {
            case SWITCH -> toggle();
            case CHOICE -> choice();
            default -> field();
        };
        control.setAccessibleText(row.name());
        if (!getChildren().contains(control)) {
            getChildren().setAll(control);
        }
    }

    void edit(String typed) {
        switch (editor.kind()) {
            case SWITCH -> toggle().fire();
            case CHOICE -> choice().show();
            default -> {
                field().edit();
                if (!typed.isEmpty()) {
                    field().replaceSelection(typed);
                }
            }
        }
    }

    private InlineField field() {
        if (field == null) {
            field = new InlineField(this::write, leave);
            field.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
        }
        field.show(editor.text());
        Views.state(field, "variable", editor.kind() == ValueEditor.Kind.VARIABLE);
        Views.state(field, "null", editor.kind() == ValueEditor.Kind.NULL);
        return field;
    }

    /** Tab goes to the next value. Up and Down count in a number, by ten with Shift. */
    private void step(KeyEvent event) {
        InlineField number = requireNonNull(field);
        if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            number.commit();
            next.accept(event.isShiftDown() ? -1 : 1);
        }
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            event.consume();
            int by = (event.getCode() == KeyCode.UP ? 1 : -1) * (event.isShiftDown() ? 10 : 1);
            ValueEditor.step(number.getText(), by)
                    .filter(next -> editor.kind() == ValueEditor.Kind.NUMBER)
                    .ifPresent(next -> {
                        number.setText(next);
                        number.end();
                    });
        }
    }

    private MenuButton choice() {
        if (choice == null) {
            choice = new MenuButton();
            choice.setFocusTraversable(false);
            choice.setMnemonicParsing(false);
            choice.setOnHidden(event -> leave.run());
        }
        choice.setText(editor.text());
        if (!choice.getItems().stream().map(MenuItem::getText).toList().equals(editor.choices())) {
            choice.getItems().setAll(editor.choices().stream().map(this::item).toList());
        }
        return choice;
    }

    private ToggleButton toggle() {
        if (toggle == null) {
            StackPane track = Views.styled(new StackPane(new Region()), "track");
            toggle = new ToggleButton("", track);
            toggle.getStyleClass().setAll("switch");
            toggle.setFocusTraversable(false);
            toggle.setOnAction(event -> {
                write(String.valueOf(!toggle().isSelected()));
                leave.run();
            });
        }
        toggle.setText(editor.text());
        toggle.setSelected(Boolean.parseBoolean(editor.text()));
        return Views.rigid(toggle);
    }

    private MenuItem item(String text) {
        return Views.menuItem(text, () -> write(text));
    }

    private void write(String input) {
        if (path != null) {
            clicks.setValue(path, input);
        }
    }
}
