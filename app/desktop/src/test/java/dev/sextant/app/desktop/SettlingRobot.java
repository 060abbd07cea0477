package dev.sextant.app.desktop;

import com.sun.javafx.tk.Toolkit;
import dev.sextant.peers.Conditions;
import java.util.concurrent.Callable;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** TestFX's robot, which waits for the window to settle after input where TestFX would sleep for 50 ms. */
abstract class SettlingRobot extends FxRobot {
    /** An input event takes two turns of the UI thread to arrive, and its handlers may put work off for some more. */
    private static final int TURNS = 4;

    /** Whether the application has no work under way that a test should wait for. */
    abstract boolean isIdle();

    /** Reads something on the UI thread. */
    public <T> T read(Callable<T> reading) {
        return WaitForAsyncUtils.waitForAsyncFx(Conditions.PATIENCE.toMillis(), reading);
    }

    @Override
    public FxRobot interact(Runnable action) {
        interactNoWait(action);
        return settle();
    }

    @Override
    public <T> FxRobot interact(Callable<T> action) {
        interactNoWait(action);
        return settle();
    }

    @Override
    public FxRobot push(KeyCode... combination) {
        robotContext().getKeyboardRobot().pressNoWait(combination);
        takeTurns();
        for (int i = combination.length - 1; i >= 0; i--) {
            robotContext().getKeyboardRobot().releaseNoWait(combination[i]);
        }
        return settle();
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        for (KeyCode key : keys) {
            push(key);
        }
        return this;
    }

    @Override
    public FxRobot write(String text) {
        Scene scene = read(() -> Window.getWindows().stream()
                .filter(Window::isFocused)
                .findFirst()
                .orElseGet(this::targetWindow)
                .getScene());
        for (char character : text.toCharArray()) {
            KeyCode key = switch (character) {
                case '\n' -> KeyCode.ENTER;
                case '\t' -> KeyCode.TAB;
                default -> KeyCode.UNDEFINED;
            };
            robotContext().getBaseRobot().typeKeyboard(scene, key, Character.toString(character));
            settle();
        }
        return this;
    }

    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        // The target may move when the pointer arrives, as a row does that shows a button under it.
        for (int i = 0; i < 2; i++) {
            robotContext().getMouseRobot().moveNoWait(read(target::query));
            settle();
        }
        robotContext().getMouseRobot().pressNoWait(buttons);
        robotContext().getMouseRobot().releaseNoWait(buttons);
        return settle();
    }

    /** Waits until the input has been handled, no work is left, and what came of it is laid out. */
    final FxRobot settle() {
        Conditions.await("the window to settle", () -> {
            takeTurns();
            return read(() -> {
                Toolkit.getToolkit().firePulse();
                return isIdle();
            });
        });
        return this;
    }

    private void takeTurns() {
        for (int i = 0; i < TURNS; i++) {
            read(() -> true);
        }
    }
}
