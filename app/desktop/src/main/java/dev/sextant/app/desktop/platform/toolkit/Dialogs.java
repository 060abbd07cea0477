package dev.sextant.app.desktop.platform.toolkit;

import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Small dialogs over the window. None of them blocks; the answer comes to a listener. */
public final class Dialogs {
    private Dialogs() {}

    /** A dialog with a button that acts and one that cancels. It is not shown yet. */
    public static Dialog<ButtonType> of(Node anchor, String title, Node content, String action) {
        Dialog<ButtonType> dialog = new Dialog<>();
        ModalDialogs.over(anchor.getScene().getWindow(), dialog);
        holdSize(dialog);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane()
                .getButtonTypes()
                .addAll(
                        new ButtonType(action, ButtonBar.ButtonData.OK_DONE),
                        new ButtonType(Messages.text("action.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        button(dialog, 0).setId("confirm");
        dialog.getDialogPane().getStyleClass().add("roomy");
        // A list would keep Escape for itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                dialog.close();
            }
        });
        return dialog;
    }

    /** A dialog with something to read, and a button that closes it. It is not shown yet. */
    public static Dialog<ButtonType> toRead(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        ModalDialogs.over(owner, dialog);
        holdSize(dialog);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        return dialog;
    }

    /** Has the acting button do something in place of closing the dialog. */
    public static void onConfirm(Dialog<ButtonType> dialog, Runnable action) {
        button(dialog, 0).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    /** Asks about something that cannot be taken back, so Enter declines. */
    public static Dialog<ButtonType> warn(
            Node anchor, String question, String detail, String action, Consumer<Boolean> answer) {
        Label words = Views.label(Messages.shortened(detail), "dialog-words");
        Dialog<ButtonType> dialog = of(anchor, action, new VBox(words), action);
        // Or the dialog has the height of three lines, and the user agrees to words that are cut off.
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        dialog.setHeaderText(question);
        button(dialog, 0).setDefaultButton(false);
        button(dialog, 0).getStyleClass().add("danger");
        button(dialog, 1).setDefaultButton(true);
        dialog.setOnHidden(event ->
                answer.accept(dialog.getDialogPane().getButtonTypes().get(0).equals(dialog.getResult())));
        dialog.show();
        button(dialog, 1).requestFocus();
        return dialog;
    }

    /** Keeps a resizable dialog as large as its content asks. On a busy Linux machine, one can open as a sliver. */
    static void holdSize(Dialog<?> dialog) {
        dialog.showingProperty().subscribe(showing -> {
            DialogPane pane = dialog.getDialogPane();
            if (showing && dialog.isResizable() && pane.getScene().getWindow() instanceof Stage stage) {
                Rectangle2D screen = Screen.getPrimary().getVisualBounds();
                pane.applyCss();
                double width = Math.min(pane.prefWidth(-1), screen.getWidth());
                stage.setMinWidth(width);
                stage.setMinHeight(Math.min(pane.prefHeight(width), screen.getHeight()));
            }
        });
    }

    private static Button button(Dialog<ButtonType> dialog, int index) {
        return (Button) dialog.getDialogPane()
                .lookupButton(dialog.getDialogPane().getButtonTypes().get(index));
    }
}
