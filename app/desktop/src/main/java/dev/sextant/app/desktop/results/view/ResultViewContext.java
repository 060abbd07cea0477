package dev.sextant.app.desktop.results.view;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Exporter;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.client.json.JsonValue;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;

/** The dependencies that every view of a result is constructed with. */
public record ResultViewContext(Commands commands, Exporter exporter, Threads threads, ValueUses uses) {
    /** What can be set up from a value of the current result. */
    public interface ValueUses {
        void captureAs(JsonValue value);

        void useAsBearerToken(JsonValue value);

        void expect(JsonValue value);
    }

    /** Gives a view a context menu with some commands, and those that act on any selected value. */
    public void addMenu(Node view, CommandId... own) {
        view.setOnContextMenuRequested(event -> {
            ContextMenu menu = new ContextMenu();
            menu.getItems()
                    .setAll(commands.items(Stream.concat(
                                    Stream.of(
                                            CommandId.COPY_VALUE,
                                            CommandId.COPY_PATH,
                                            CommandId.SHOW_WHOLE,
                                            CommandId.CAPTURE_AS,
                                            CommandId.USE_AS_BEARER,
                                            CommandId.EXPECT_THIS,
                                            CommandId.SAVE_AS_TEST),
                                    Stream.of(own))
                            .toList()));
            view.requestFocus();
            menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }
}
