package dev.sextant.app.desktop.project.files;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.project.environments.MovedPaths;
import dev.sextant.app.project.files.FileOperations;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.GraphQLFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Creates, copies, moves and deletes files and folders of the workspace, and lets the tabs follow. */
public final class FileActions {
    private final AppState state;
    private final Consumer<Path> editSettings;

    /** What to do with a name that was typed. One of the two listeners must be called with the outcome. */
    private interface Naming {
        void use(String name, Runnable done, Consumer<Throwable> refused);
    }

    public FileActions(AppState state, Consumer<Path> editSettings) {
        this.editSettings = editSettings;
        this.state = state;
    }

    void open(FileRow entry) {
        state.files.open(
                entry.path(),
                tab -> entry.match()
                        .map(FileRow.Match::span)
                        .ifPresentOrElse(
                                span -> tab.operation().reveal(span.start(), span.end()),
                                () -> state.shell.commands().run(CommandId.EDITOR)));
    }

    void newFile(Optional<FileRow> near) {
        String prefix = prefixOf(near);
        ask("newFile", prefix, prefix.length(), (name, done, refused) -> {
            Path file = fileOperations().fileNamed(name);
            state.workspace.change(
                    folder -> new FileOperations(folder).create(file, "", ""),
                    () -> {
                        done.run();
                        state.files.open(file, tab -> state.shell.commands().run(CommandId.EDITOR));
                    },
                    refused);
        });
    }

    void newFolder(Optional<FileRow> near) {
        String prefix = prefixOf(near);
        ask("newFolder", prefix, prefix.length(), (name, done, refused) -> {
            Path path = fileOperations().folderNamed(name);
            state.workspace.change(folder -> new FileOperations(folder).createFolder(path), done, refused);
        });
    }

    /**
     * Asks for a new path relative to the workspace, so that one dialog renames and moves. A file keeps its extension
     * unless one is typed.
     */
    void rename(FileRow entry) {
        String whole = state.workspace.folder().orElseThrow().nameOf(entry.path());
        String ending = entry.folder() ? "" : whole.substring(whole.lastIndexOf('.'));
        ask(
                "renameFile",
                whole.substring(0, whole.length() - ending.length()),
                whole.lastIndexOf('/') + 1,
                (name, done, refused) -> {
                    Path typed = fileOperations().folderNamed(name);
                    move(
                            entry.path(),
                            entry.folder() || GraphQLFiles.isOne(typed)
                                    ? typed
                                    : fileOperations().fileNamed(name.strip() + ending),
                            done,
                            refused);
                });
    }

    /** The copy is of what is saved. That of an operation opens in a tab. */
    void duplicate(FileRow entry) {
        AtomicReference<@Nullable Path> copy = new AtomicReference<>();
        state.workspace.change(
                folder -> copy.set(new FileOperations(folder).duplicate(entry.path())),
                () -> Optional.ofNullable(copy.get())
                        .filter(any -> !entry.folder())
                        .ifPresent(file -> state.files.open(file, tab -> {})),
                cause -> failed("files.notDuplicated", entry.name(), cause));
    }

    void editFolderSettings(Optional<FileRow> near) {
        editSettings.accept(folderOf(near));
    }

    void moveInto(FileRow entry, Optional<FileRow> target) {
        Path to = folderOf(target).resolve(entry.path().getFileName());
        if (!to.equals(entry.path())) {
            move(entry.path(), to, () -> {}, cause -> failed("files.notMoved", entry.name(), cause));
        }
    }

    /** A folder may hold more than the pane shows, so that asks first. */
    void delete(FileRow entry) {
        Runnable delete = () -> state.workspace.change(
                folder -> new FileOperations(folder).delete(entry.path()),
                () -> {
                    state.tabs.deleted(entry.path());
                    state.shell.announce(Notice.hint(
                            Messages.text("files.deleted", entry.name()),
                            "",
                            Notice.Action.of("command.undo", this::restore)));
                },
                cause -> failed("files.notDeleted", entry.name(), cause));
        if (entry.folder()) {
            Dialogs.warn(
                    state.shell.root(),
                    Messages.text("files.delete.question", entry.name()),
                    Messages.text("files.delete.detail"),
                    Messages.text("files.delete"),
                    yes -> {
                        if (yes) {
                            delete.run();
                        }
                    });
        } else {
            delete.run();
        }
    }

    void restore() {
        StringBuilder restored = new StringBuilder();
        state.workspace.change(
                folder -> restored.append(folder.nameOf(new FileOperations(folder).restore())),
                () -> state.shell.announce(Notice.hint(Messages.text("files.restored", restored), "")),
                cause -> failed("files.notRestored", "", cause));
    }

    private void move(Path from, Path to, Runnable done, Consumer<Throwable> failed) {
        MovedPaths paths = new MovedPaths(from, to);
        List<String> notUpdated = new ArrayList<>();
        state.workspace.change(
                folder -> {
                    new FileOperations(folder).move(from, to);
                    notUpdated.addAll(paths.updateFiles(folder));
                },
                () -> {
                    state.tabs.moved(from, to);
                    if (state.workspace.edited().getValue()) {
                        state.workspace
                                .folder()
                                .ifPresent(folder -> state.workspace.edit(mine -> paths.in(mine, folder.root())));
                    }
                    if (!notUpdated.isEmpty()) {
                        state.shell.announce(
                                Notice.failure(Messages.text("files.pathsNotUpdated"), String.join(" ", notUpdated)));
                    }
                    done.run();
                },
                failed);
    }

    /** A name that is refused stays in the dialog, with the reason. */
    private void ask(String command, String suggestion, int selectFrom, Naming naming) {
        TextField name = new TextField(suggestion);
        Views.name(name, "fileName", Messages.text("files.name"));
        Label statusMessage = Views.label(Messages.text("files.name.hint"), "form-hint");
        statusMessage.setId("fileNameRemark");
        VBox content = Views.styled(new VBox(name, statusMessage), "name-dialog");
        Dialog<ButtonType> dialog = Dialogs.of(
                state.shell.root(),
                Messages.text("command." + command).replace("…", ""),
                content,
                Messages.text("files." + command));
        Consumer<Throwable> refused = cause -> {
            statusMessage.setText(Messages.cause(cause));
            Views.state(statusMessage, "failure", true);
        };
        Dialogs.onConfirm(dialog, () -> {
            try {
                naming.use(name.getText(), dialog::close, refused);
            } catch (ClientException e) {
                refused.accept(e);
            }
        });
        dialog.show();
        name.requestFocus();
        name.selectRange(selectFrom, suggestion.length());
    }

    private FileOperations fileOperations() {
        return new FileOperations(state.workspace.folder().orElseThrow());
    }

    private Path folderOf(Optional<FileRow> entry) {
        return entry.map(each -> each.folder() ? each.path() : each.path().getParent())
                .orElse(state.workspace.folder().orElseThrow().root());
    }

    private String prefixOf(Optional<FileRow> near) {
        String name = state.workspace.folder().orElseThrow().nameOf(folderOf(near));
        return name.isEmpty() ? "" : name + "/";
    }

    private void failed(String key, String name, Throwable cause) {
        state.shell.announce(Notice.failure(Messages.text(key, name), Messages.cause(cause)));
    }
}
