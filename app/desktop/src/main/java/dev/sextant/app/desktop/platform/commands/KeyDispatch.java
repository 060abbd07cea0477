package dev.sextant.app.desktop.platform.commands;

import java.util.Collection;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** Runs the command for a key before the focused control sees it, which menu accelerators cannot do. */
final class KeyDispatch implements EventHandler<KeyEvent> {
    private final Collection<Command> commands;
    private boolean inCommand;

    KeyDispatch(Collection<Command> commands) {
        this.commands = commands;
    }

    static void markEditor(Node node) {
        node.getProperties().put(KeyDispatch.class, true);
    }

    @Override
    public void handle(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            boolean inEditor = event.getTarget() instanceof Node node
                    && node.hasProperties()
                    && node.getProperties().containsKey(KeyDispatch.class);
            Optional<Command> match =
                    (inEditor ? find(event, true) : Optional.<Command>empty()).or(() -> find(event, false));
            inCommand = match.isPresent();
            match.ifPresent(command -> {
                event.consume();
                command.run();
            });
        } else if (inCommand) {
            // Otherwise Shift+Alt+F would also type an F, and releasing Alt would focus the menu bar.
            event.consume();
        }
    }

    /** An editor's key that was pressed elsewhere, and that no control took, would still fire its menu item. */
    void keepFromMenus(KeyEvent event) {
        find(event, true).ifPresent(command -> event.consume());
    }

    private Optional<Command> find(KeyEvent event, boolean ofEditor) {
        return commands.stream()
                .filter(command -> command.id().hasEditorKeys() == ofEditor)
                .filter(command -> command.id().keys().stream().anyMatch(key -> key.match(event)))
                .findFirst();
    }
}
