package dev.sextant.app.desktop.platform.commands;

import java.util.Collection;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.scene.input.KeyEvent;

/** Runs the command for a key before the focused control sees it, which menu accelerators cannot do. */
final class KeyDispatch implements EventHandler<KeyEvent> {
    private final Collection<Command> commands;
    private boolean inCommand;

    KeyDispatch(Collection<Command> commands) {
        this.commands = commands;
    }

    @Override
    public void handle(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            Optional<Command> match = commands.stream()
                    .filter(command -> command.id().keys().stream().anyMatch(key -> key.match(event)))
                    .findFirst();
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
}
