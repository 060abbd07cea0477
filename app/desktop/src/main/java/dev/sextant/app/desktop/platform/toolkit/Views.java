package dev.sextant.app.desktop.platform.toolkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Small helpers for controllers. */
public final class Views {
    private Views() {}

    private record BringBack(Runnable action) {}

    /** Loads the FXML file that lies in the controller's package, and fills the controller's fields. */
    public static Parent load(Object controller, String file) {
        FXMLLoader loader = new FXMLLoader(controller.getClass().getResource(file), Messages.BUNDLE);
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows a node, and gives it room, only while a condition holds. */
    public static void showWhile(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
    }

    /**
     * Hands a value to a view while the view is in the window. One that changes meanwhile is handed over as null, so
     * that a hidden view neither works nor holds on to anything, and is made up for when the view comes back.
     */
    public static <T> void whileShown(Node node, ObservableValue<@Nullable T> value, Consumer<@Nullable T> view) {
        AtomicBoolean stale = new AtomicBoolean();
        value.subscribe(now -> {
            stale.set(node.getScene() == null);
            view.accept(stale.get() ? null : now);
        });
        node.sceneProperty().subscribe(scene -> {
            if (scene != null && stale.getAndSet(false)) {
                view.accept(value.getValue());
            }
        });
    }

    /** Shows a node and gives it room, or neither. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A pane whose content is made when it is first shown, so that the window's start does not pay for it. */
    public static Node whenShown(Supplier<Node> content) {
        BorderPane pane = new BorderPane();
        pane.sceneProperty().subscribe((before, scene) -> {
            if (pane.getCenter() == null) {
                pane.setCenter(content.get());
            }
        });
        return pane;
    }

    /** Says how to bring back a part of the window that can be taken out of it. */
    public static void onNeeded(Node part, Runnable bringBack) {
        part.getProperties().put(BringBack.class, new BringBack(bringBack));
    }

    /** Brings back the hidden part of the window that holds a node, if there is one. */
    public static void bringIntoWindow(Node node) {
        for (Node part = node; part != null; part = part.getParent()) {
            if (part.hasProperties() && part.getProperties().get(BringBack.class) instanceof BringBack found) {
                found.action().run();
                return;
            }
        }
    }

    /** Turns a CSS pseudo-class on or off. */
    public static void state(Node node, String pseudoClass, boolean active) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), active);
    }

    /** Gives a node the pseudo-class that is a constant's name in lower case, and none of the other constants'. */
    public static <E extends Enum<E>> void state(Node node, E constant) {
        for (E each : constant.getDeclaringClass().getEnumConstants()) {
            state(node, each.name().toLowerCase(Locale.ROOT), each == constant);
        }
    }

    /** A label with style classes. */
    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** Adds style classes to a node, and returns it. */
    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Gives a control that has no label its id, and the name that a screen reader says. */
    public static void name(Node control, String id, String accessibleText) {
        control.setId(id);
        control.setAccessibleText(accessibleText);
    }

    /** A menu item whose text may be the user's, in which an underscore is no mnemonic. */
    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Keeps a region from being squeezed when its row runs out of room. */
    public static <T extends Region> T rigid(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** A few lines for JSON in a form. */
    public static TextArea jsonArea() {
        TextArea area = styled(new TextArea(), "mono");
        area.setPrefRowCount(4);
        // A text area would keep Tab for itself, and trap those who have only the keyboard.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return area;
    }

    /** Puts text on the system clipboard. */
    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Gives a node the style sheet that lies in the package of a class. */
    public static void style(Parent node, Class<?> neighbour, String file) {
        node.getStylesheets()
                .add(requireNonNull(neighbour.getResource(file), file).toExternalForm());
    }
}
