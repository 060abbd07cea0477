package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** The Open commands, and dropping files on the window. */
public final class OpeningController {
    private static final int MOST_RECENT = 8;

    private final Opener opener;
    private final WorkspaceSaver saver;
    private final WindowStateSaver stateSaver;
    private final AppState state;

    public OpeningController(AppState state, Opener opener, WorkspaceSaver saver, WindowStateSaver stateSaver) {
        this.state = state;
        this.saver = saver;
        this.stateSaver = stateSaver;
        this.opener = opener;
    }

    /** Has a menu offer all that can be opened, with the folders that were before. */
    public void fill(MenuButton menu, Commands commands) {
        menu.setOnShowing(event -> {
            List<MenuItem> items = menu.getItems();
            items.clear();
            Stream.of(
                            CommandId.OPEN_FOLDER,
                            state.workspace.folder().isPresent() ? CommandId.CLOSE_WORKSPACE : CommandId.SAVE_WORKSPACE)
                    .map(commands::plainItem)
                    .forEach(items::add);
            items.add(new SeparatorMenuItem());
            Stream.of(CommandId.OPEN_SCHEMA, CommandId.ENTER_ENDPOINT, CommandId.OPEN_SAMPLE, CommandId.RELOAD)
                    .map(commands::plainItem)
                    .forEach(items::add);
            int fixed = items.size();
            stateSaver.recentFolders(folders -> {
                List<MenuItem> recent = folders.stream()
                        .filter(folder -> !folder.equals(state.workspace.workspaceKey()))
                        .limit(MOST_RECENT)
                        .map(this::item)
                        .toList();
                if (!recent.isEmpty() && items.size() == fixed) {
                    items.add(new SeparatorMenuItem());
                    items.addAll(recent);
                }
            });
        });
    }

    private MenuItem item(String folder) {
        return Views.menuItem(folder, () -> opener.reopen(folder));
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        commands.add(Command.of(
                CommandId.OPEN_OPERATION, () -> state.prompts.operationToOpen().ifPresent(opener::openOperation)));
        commands.add(Command.of(
                CommandId.OPEN_SCHEMA, () -> state.prompts.schemaToOpen().ifPresent(opener::openSchema)));
        commands.add(Command.of(CommandId.OPEN_SAMPLE, opener::openSample));
        commands.add(Command.of(
                CommandId.OPEN_FOLDER,
                () -> state.prompts.folder("openFolder").ifPresent(folder -> opener.open(folder.toString()))));
        commands.add(Command.of(
                        CommandId.SAVE_WORKSPACE,
                        () -> state.prompts
                                .folder("saveWorkspace")
                                .ifPresent(folder -> saver.saveIn(folder, () -> commands.run(CommandId.FILES))))
                .enabledWhile(state.workspace.isOpen().map(open -> !open)));
        commands.add(
                Command.of(CommandId.CLOSE_WORKSPACE, opener::closeWorkspace).enabledWhile(state.workspace.isOpen()));
        opener.atNewFolder(() -> {
            commands.run(CommandId.FILES);
            commands.run(CommandId.EDITOR);
        });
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
