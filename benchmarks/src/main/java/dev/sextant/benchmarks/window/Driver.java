package dev.sextant.benchmarks.window;

import dev.sextant.app.desktop.Desktop;
import dev.sextant.benchmarks.report.Samples;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;

/** Opens Sextant's window, and uses it from another thread. */
final class Driver implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 300;

    private final Scene scene;

    /** Returns once the builder lists the schema of a folder or URL. */
    Driver(String target) throws InterruptedException {
        this(
                target,
                shown -> shown.lookup("#builder") instanceof ListView<?> tree
                        && tree.getItems().size() > 10);
    }

    /** Returns once the window is as a test wants it. */
    Driver(String target, Predicate<Scene> ready) throws InterruptedException {
        new Thread(() -> Desktop.open(Optional.of(target), List.of())).start();
        scene = firstScene();
        await(() -> ready.test(scene));
    }

    /** Works something out on the UI thread. */
    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    /** Does something on the UI thread. */
    static void perform(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Presses and releases a key, which types the text unless that is empty. */
    static void strike(Node target, KeyCode key, String text, boolean control) {
        Event.fireEvent(target, new KeyEvent(KeyEvent.KEY_PRESSED, "", text, key, false, control, false, false));
        if (!text.isEmpty()) {
            Event.fireEvent(
                    target, new KeyEvent(KeyEvent.KEY_TYPED, text, "", KeyCode.UNDEFINED, false, false, false, false));
        }
        Event.fireEvent(target, new KeyEvent(KeyEvent.KEY_RELEASED, "", text, key, false, control, false, false));
    }

    Scene scene() {
        return scene;
    }

    /** The operation's editor in the current tab. For the UI thread. */
    CodeArea editor() {
        return (CodeArea) scene.lookup("#operation");
    }

    /** Presses Ctrl and a key. */
    void shortcut(KeyCode key) {
        perform(() -> strike(editor(), key, "", true));
    }

    /** Waits for the first frame that is laid out while a condition holds. */
    void await(BooleanSupplier condition) {
        time(() -> {}, condition);
    }

    /** The milliseconds from an action to the first frame that is laid out while a condition holds. */
    double time(Runnable action, BooleanSupplier condition) {
        CompletableFuture<Double> took = new CompletableFuture<>();
        long start = System.nanoTime();
        Runnable look = () -> {
            if (condition.getAsBoolean()) {
                took.complete(Samples.millisSince(start));
            }
            Platform.requestNextPulse();
        };
        perform(() -> {
            action.run();
            scene.addPostLayoutPulseListener(look);
            Platform.requestNextPulse();
        });
        try {
            return took.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        } finally {
            perform(() -> scene.removePostLayoutPulseListener(look));
        }
    }

    @Override
    public void close() {
        Platform.exit();
    }

    private static Scene firstScene() throws InterruptedException {
        for (int second = 0; second < PATIENCE_SECONDS; second++) {
            Thread.sleep(1_000);
            // Until the UI thread is there, JavaFX takes no work.
            if (Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
                Optional<Scene> shown =
                        ask(() -> Window.getWindows().stream().findFirst().map(Window::getScene));
                if (shown.isPresent()) {
                    return shown.get();
                }
            }
        }
        throw new IllegalStateException("The window did not open.");
    }
}
