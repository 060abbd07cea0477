package dev.sextant.app.desktop.platform.toolkit;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a window maximized under a modal dialog. On Linux, JavaFX fixes the size of a window that a dialog blocks, and
 * some window managers then take it out of its maximized state. So there the dialog is not modal to JavaFX, and the
 * input of the windows under it is held back here.
 */
final class ModalDialogs {
    private ModalDialogs() {}

    static void over(Window owner, Dialog<?> dialog) {
        dialog.initOwner(owner);
        if (blockingWouldResize()) {
            dialog.initModality(Modality.NONE);
            List<Subscription> blocks = new ArrayList<>();
            dialog.showingProperty().subscribe((was, showing) -> {
                blocks.forEach(Subscription::unsubscribe);
                blocks.clear();
                if (showing) {
                    blocks.add(blockAllBut(dialog.getDialogPane().getScene().getWindow()));
                }
            });
        }
        Runnable restore = restorerOf(owner);
        dialog.showingProperty().subscribe((was, showing) -> {
            if (!showing) {
                restore.run();
            }
        });
    }

    /** Shows a file chooser. JavaFX blocks its owner and the owners of that, so a window of one pixel, which has no owner, stands in for one that is maximized. */
    static @Nullable File choose(Window owner, Function<Window, @Nullable File> chooser) {
        if (!blockingWouldResize()) {
            return chooser.apply(owner);
        }
        Stage standIn = new Stage(StageStyle.UNDECORATED);
        standIn.setTitle("Sextant");
        standIn.setScene(new Scene(new Group(), 1, 1));
        standIn.setX(owner.getX() + owner.getWidth() / 2);
        standIn.setY(owner.getY() + owner.getHeight() / 2);
        standIn.show();
        Subscription block = blockAllBut(standIn);
        try {
            return chooser.apply(standIn);
        } finally {
            block.unsubscribe();
            standIn.close();
            owner.requestFocus();
        }
    }

    /** What to run once the dialog has closed, for a window manager that has resized the window all the same. */
    private static Runnable restorerOf(Window owner) {
        return owner instanceof Stage stage && stage.isMaximized()
                ? () -> Platform.runLater(() -> stage.setMaximized(true))
                : () -> {};
    }

    private static boolean blockingWouldResize() {
        return System.getProperty("os.name", "").startsWith("Linux")
                && Window.getWindows().stream()
                        .anyMatch(window -> window instanceof Stage stage && stage.isMaximized());
    }

    private static Subscription blockAllBut(Window dialog) {
        EventHandler<Event> block = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event.getEventType() == KeyEvent.KEY_PRESSED) {
                dialog.requestFocus();
            }
        };
        List<Window> others = Window.getWindows().stream()
                .filter(window -> window instanceof Stage && !window.equals(dialog))
                .toList();
        for (Window window : others) {
            window.addEventFilter(InputEvent.ANY, block);
            window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        }
        return () -> others.forEach(window -> {
            window.removeEventFilter(InputEvent.ANY, block);
            window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        });
    }
}
