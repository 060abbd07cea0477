package dev.sextant.app.desktop.platform.toolkit;

import javafx.application.Platform;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Keeps a window maximized across a modal dialog. On Linux, JavaFX fixes the size of a window that a dialog blocks, and
 * some window managers then take it out of its maximized state for good.
 */
final class ModalDialogs {
    private ModalDialogs() {}

    static void over(Window owner, Dialog<?> dialog) {
        dialog.initOwner(owner);
        Runnable restore = restorerOf(owner);
        dialog.showingProperty().subscribe((was, showing) -> {
            if (!showing) {
                restore.run();
            }
        });
    }

    /** What to run once the dialog that is about to block the window has closed. */
    static Runnable restorerOf(Window owner) {
        return owner instanceof Stage stage && stage.isMaximized()
                ? () -> Platform.runLater(() -> stage.setMaximized(true))
                : () -> {};
    }
}
