package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.toolkit.Prompts;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** The Open commands, and dropping files on the window. */
public final class OpeningController {
    private final Opener opener;
    private final Prompts prompts;

    public OpeningController(Opener opener, Prompts prompts) {
        this.opener = opener;
        this.prompts = prompts;
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        commands.add(Command.of(
                        "openOperation",
                        MenuGroup.FILE_OPEN,
                        () -> prompts.operationToOpen().ifPresent(opener::openOperation))
                .withKeys("Shortcut+O"));
        commands.add(Command.of(
                        "openSchema",
                        MenuGroup.SCHEMA_OPEN,
                        () -> prompts.schemaToOpen().ifPresent(opener::openSchema))
                .withKeys("Shortcut+Shift+O"));
        commands.add(Command.of("openSample", MenuGroup.SCHEMA_OPEN, opener::openSample));
        shell.root().addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        shell.root().addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                event.getDragboard().getFiles().forEach(file -> opener.open(file.getAbsolutePath()));
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }
}
