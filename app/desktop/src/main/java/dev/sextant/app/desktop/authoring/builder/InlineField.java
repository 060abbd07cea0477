package dev.sextant.app.desktop.authoring.builder;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** A field in a row, as wide as its text. It writes on Enter and when it loses the focus; Escape cancels. */
final class InlineField extends TextField {
    private static final double CHARACTER_WIDTH = 7.2;
    private static final double PADDING = 14;

    private final Consumer<String> write;
    private String written = "";

    InlineField(Consumer<String> write, Runnable leave) {
        this.write = write;
        getStyleClass().add("inline-field");
        setFocusTraversable(false);
        setMinWidth(2 * PADDING);
        textProperty().subscribe(text -> fit());
        promptTextProperty().subscribe(text -> fit());
        focusedProperty().subscribe((had, has) -> {
            if (!has) {
                commit();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                setText(written);
            }
            if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
                commit();
                leave.run();
                event.consume();
            }
        });
    }

    /** Shows what the text has, unless the user is half way through typing something else. */
    void show(String text) {
        boolean typing = isFocused() && !getText().equals(written);
        written = text;
        if (!typing && !getText().equals(text)) {
            setText(text);
        }
    }

    void edit() {
        requestFocus();
        selectAll();
    }

    /** The field goes back to the text's value, and shows the new one once the text has it. */
    void commit() {
        String typed = getText();
        if (!typed.equals(written)) {
            setText(written);
            write.accept(typed);
        }
    }

    private void fit() {
        setPrefWidth(Math.max(Math.max(2, getPromptText().length()), getText().length()) * CHARACTER_WIDTH + PADDING);
    }
}
