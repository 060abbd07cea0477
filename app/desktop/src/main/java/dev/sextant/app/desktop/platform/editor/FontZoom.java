package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.storage.UserSettings;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.ScrollEvent;

/** The size of the text in the editors, which is kept between starts. */
public final class FontZoom {
    private static final String SETTING = "codeSize";
    private static final int USUAL_SIZE = 13;
    private static final int SMALLEST_SIZE = 8;
    private static final int LARGEST_SIZE = 40;

    private final Parent root;
    private final UserSettings settings;
    private int fontSize = USUAL_SIZE;

    public FontZoom(Parent root, UserSettings settings) {
        this.root = root;
        this.settings = settings;
        settings.get(SETTING)
                .filter(size -> size.matches("\\d{1,2}"))
                .map(Integer::parseInt)
                .ifPresent(this::zoom);
    }

    public void addTo(Commands commands) {
        commands.add(Command.of(CommandId.ZOOM_IN, () -> zoom(fontSize + 1)));
        commands.add(Command.of(CommandId.ZOOM_OUT, () -> zoom(fontSize - 1)));
        commands.add(Command.of(CommandId.ZOOM_RESET, () -> zoom(USUAL_SIZE)));
        root.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown()
                    && event.getTarget() instanceof Node node
                    && CodeCommands.editorAround(node).isPresent()) {
                zoom(fontSize + (int) Math.signum(event.getDeltaY()));
                event.consume();
            }
        });
    }

    /** One style sheet sizes every editor, also those that are made later. */
    private void zoom(int size) {
        root.getStylesheets().remove(sheet());
        fontSize = Math.max(SMALLEST_SIZE, Math.min(LARGEST_SIZE, size));
        root.getStylesheets().add(sheet());
        settings.put(SETTING, Integer.toString(fontSize));
    }

    private String sheet() {
        String css = ".code-editor .code-area, .gutter > .lineno { -fx-font-size: " + fontSize + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }
}
