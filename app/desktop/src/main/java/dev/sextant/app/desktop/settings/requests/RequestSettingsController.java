package dev.sextant.app.desktop.settings.requests;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.requests.TabSettingsModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.app.project.files.FileOperations;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.files.SaveRule;
import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The dialog with the request settings of the current operation or of a folder. */
public final class RequestSettingsController {
    private final AppState state;

    /** Stores settings. One of the two listeners must be called with the outcome. */
    private interface SettingsStore {
        void store(Environment edited, Runnable done, Consumer<Throwable> refused);
    }

    public RequestSettingsController(AppState state) {
        this.state = state;
        state.shell
                .commands()
                .add(Command.of(CommandId.REQUEST_SETTINGS, this::editOperation)
                        .enabledWhile(state.tabs.currentProperty().map(tab -> !tab.isPlainText())));
    }

    /** A folder's settings are written at once, unless someone has changed their file while the dialog was open. */
    public void editFolder(Path folder) {
        ProjectFolder project = state.workspace.folder().orElseThrow();
        Path file = folder.resolve(OperationDocument.FOLDER_SETTINGS);
        String name = project.nameOf(file);
        state.threads.inBackground(
                () -> textOf(project, file),
                seen -> read(name, seen, Optional.of(file))
                        .ifPresent(start -> show(
                                Messages.text(
                                        "requestSettings.ofFolder",
                                        folder.equals(project.root()) ? project.name() : project.nameOf(folder)),
                                Messages.text("requestSettings.inFolder", name),
                                start,
                                Optional.of(folder.resolve("_folder")),
                                (edited, done, refused) -> state.secrets.keepIn(
                                        edited,
                                        start,
                                        clean -> state.workspace.change(
                                                open -> {
                                                    String text = RequestSettingsText.write(name, seen, clean);
                                                    String now = textOf(open, file);
                                                    if (!SaveRule.allows(seen, now, text)) {
                                                        throw ClientException.invalidInput(
                                                                Messages.text("requestSettings.changed", name), "");
                                                    }
                                                    if (Files.exists(file)) {
                                                        TextFile.read(file).write(file, text);
                                                    } else if (!text.isEmpty()) {
                                                        TextFile.create(file, text);
                                                    }
                                                },
                                                () -> {
                                                    state.environments.renew();
                                                    done.run();
                                                },
                                                refused)))),
                this::failed);
    }

    /** An operation's settings are an edit of its tab, and are saved with it. */
    private void editOperation() {
        OperationTab tab = state.tabs.current();
        String name = TabSettingsModel.nameOf(tab);
        String seen = tab.settings().get();
        read(name, seen, tab.file().map(OperationDocument::settingsFile))
                .ifPresent(start -> show(
                        Messages.text("requestSettings.of", tab.title().getValue()),
                        Messages.text(
                                tab.file().isPresent() ? "requestSettings.inFile" : "requestSettings.inTab", name),
                        start,
                        tab.file()
                                .map(file -> file.resolveSibling(OperationDocument.stem(file)))
                                .or(() -> state.workspace
                                        .folder()
                                        .map(open -> open.root()
                                                .resolve(FileOperations.portable(
                                                        tab.title().getValue())))),
                        (edited, done, refused) -> {
                            if (!seen.equals(tab.settings().get())) {
                                throw ClientException.invalidInput(Messages.text("requestSettings.changed", name), "");
                            }
                            tab.settings().set(RequestSettingsText.write(name, seen, edited));
                            done.run();
                        }));
    }

    /** A file that no form can show is opened as text. */
    private Optional<Environment> read(String name, String yaml, Optional<Path> file) {
        try {
            return Optional.of(RequestSettingsText.read(name, yaml));
        } catch (ClientException e) {
            failed(e);
            file.ifPresent(state.files::open);
            return Optional.empty();
        }
    }

    /** {@code scriptStem} is the path after which new scripts are named; empty where there is no place for them. */
    private void show(String title, String where, Environment start, Optional<Path> scriptStem, SettingsStore store) {
        Label status = Views.label(where, "form-hint");
        status.setId("requestSettingsStatus");
        status.setMinHeight(Region.USE_PREF_SIZE);
        ScrollPane scroller = new ScrollPane();
        scroller.setFitToWidth(true);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        VBox content = Views.styled(new VBox(scroller, status), "request-dialog");
        Views.style(content, RequestSettingsController.class, "requests.css");
        Dialog<ButtonType> dialog = Dialogs.of(state.shell.root(), title, content, Messages.text("environments.apply"));
        dialog.setResizable(true);
        Consumer<Throwable> refused = cause -> {
            status.setText(Messages.cause(cause));
            Views.state(status, "failure", true);
        };
        Consumer<Runnable> apply = then -> {
            try {
                store.store(
                        ((RequestSettingsForm) scroller.getContent()).read(),
                        () -> {
                            dialog.close();
                            then.run();
                        },
                        refused);
            } catch (ClientException e) {
                refused.accept(e);
            }
        };
        RequestSettingsForm form = new RequestSettingsForm(start, state.placeholders, state.prompts, (key, field) -> {
            if (scriptStem.isEmpty() || state.workspace.folder().isEmpty()) {
                refused.accept(ClientException.invalidInput(Messages.text("requestSettings.noWorkspace"), ""));
                return;
            }
            if (field.getText().isBlank()) {
                field.setText(scriptStem.get().getFileName() + "." + key + ".js");
            }
            apply.accept(() -> openScript(scriptStem.get(), field.getText().strip(), key));
        });
        scroller.setContent(form);
        Dialogs.onConfirm(dialog, () -> apply.accept(() -> {}));
        dialog.show();
        form.first().requestFocus();
    }

    private void openScript(Path beside, String name, String key) {
        if (!name.matches("(?i)[^<>:\"|?*\\p{Cc}]+\\.js")) {
            failed(ClientException.invalidInput(Messages.text("requestSettings.notScript", name), ""));
            return;
        }
        Path file = beside.resolveSibling(name).normalize();
        state.workspace.change(
                folder -> {
                    if (Files.notExists(folder.readable(file))) {
                        new FileOperations(folder)
                                .create(file, Messages.text("requestSettings." + key + ".template"), "");
                    }
                },
                () -> state.files.open(file, tab -> state.shell.commands().run(CommandId.EDITOR)),
                this::failed);
    }

    private static String textOf(ProjectFolder project, Path file) {
        return Files.exists(file) ? TextFile.read(project.readable(file)).text() : "";
    }

    private void failed(Throwable cause) {
        state.shell.announce(Notice.failure(Messages.text("requestSettings.failed"), Messages.cause(cause)));
    }
}
