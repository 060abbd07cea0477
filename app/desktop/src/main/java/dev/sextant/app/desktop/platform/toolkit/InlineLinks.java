package dev.sextant.app.desktop.platform.toolkit;

import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;

/** Links within running text. Unlike a {@code Hyperlink}, they wrap with the text around them. */
public final class InlineLinks {
    private InlineLinks() {}

    /** Makes a click on some text, or Enter while it has the focus, do something. */
    public static void make(Text text, Runnable follow) {
        text.getStyleClass().add("link");
        text.setAccessibleRole(AccessibleRole.HYPERLINK);
        text.setCursor(Cursor.HAND);
        text.setPickOnBounds(false);
        text.underlineProperty().bind(text.hoverProperty().or(text.focusedProperty()));
        text.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                event.consume();
                follow.run();
            }
        });
        text.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                follow.run();
            }
        });
    }
}
