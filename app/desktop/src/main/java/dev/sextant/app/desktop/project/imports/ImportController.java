package dev.sextant.app.desktop.project.imports;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.project.opening.WorkspaceSaver;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.files.FileOperations;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.imports.ImportReader;
import dev.sextant.app.project.imports.ImportResult;
import dev.sextant.app.project.secrets.Redactor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * Applies an import to the window. Its environments arrive as unsaved edits, so their credentials are offered to the
 * keychain.
 */
public final class ImportController {
    /** Outside a workspace each operation becomes a tab, and more than this would bury one another. */
    private static final int MOST_TABS = 12;

    private final AppState state;
    private final WorkspaceSaver saver;

    public ImportController(AppState state, WorkspaceSaver saver) {
        this.state = state;
        this.saver = saver;
    }

    public void addTo(Commands commands) {
        commands.add(Command.of(
                CommandId.IMPORT_FILE,
                () -> state.prompts
                        .fileToImport()
                        .ifPresent(file -> state.threads.inBackground(
                                () -> ImportReader.file(file), this::takeExport, this::failed))));
        commands.add(Command.of(
                CommandId.IMPORT_CLIPBOARD,
                () -> importText(Objects.requireNonNullElse(
                        Clipboard.getSystemClipboard().getString(), ""))));
    }

    /** Opens the requests of a curl command or a body in new tabs. */
    public void importText(String text) {
        state.threads.inBackground(() -> ImportReader.pasted(text), this::takeAsTabs, this::failed);
    }

    /** Puts the request in place of the command or body that was pasted into a tab. */
    public void importTab(OperationTab tab) {
        String text = tab.operation().text();
        state.threads.inBackground(
                () -> ImportReader.pasted(text),
                imported -> {
                    List<OperationDocument> drafts = draftsOf(imported);
                    boolean inPlace = tab.operation().text().equals(text);
                    if (inPlace) {
                        tab.operation().replace(drafts.get(0).text());
                        tab.variables().replace(drafts.get(0).variables());
                        tab.operation().reveal(0, 0);
                    }
                    state.tabs.openUnsaved(drafts.subList(inPlace ? 1 : 0, drafts.size()));
                    finish(imported);
                },
                this::failed);
    }

    private void takeExport(ImportResult imported) {
        if (state.environments.workspace().folder().isPresent()) {
            takeAsFiles(imported);
        } else if (imported.operations().size() <= MOST_TABS) {
            takeAsTabs(imported);
        } else {
            state.shell.announce(Notice.hint(
                    Messages.text("import.needsWorkspace", imported.operations().size()),
                    "",
                    Notice.Action.of(
                            "command.saveWorkspace",
                            () -> state.prompts
                                    .folder("saveWorkspace")
                                    .ifPresent(folder -> saver.saveIn(folder, () -> takeAsFiles(imported))))));
        }
    }

    private void takeAsTabs(ImportResult imported) {
        state.tabs.openUnsaved(draftsOf(imported));
        finish(imported);
    }

    private void takeAsFiles(ImportResult imported) {
        Redactor redactor = redactorOf(imported);
        List<Path> made = new ArrayList<>();
        state.environments
                .workspace()
                .change(
                        folder -> {
                            FileOperations fileOperations = new FileOperations(folder);
                            for (ImportResult.Operation operation : imported.operations()) {
                                Path file = fileOperations.freeFile(operation.path());
                                fileOperations.create(
                                        file,
                                        redactor.redact(operation.text()),
                                        redactor.redact(operation.variables()));
                                made.add(file);
                            }
                        },
                        () -> {
                            made.stream().findFirst().ifPresent(state.files::open);
                            state.shell.commands().run(CommandId.FILES);
                            finish(imported);
                        },
                        this::failed);
    }

    private void finish(ImportResult imported) {
        List<String> names = imported.environments().stream()
                .map(each -> state.environments.add(imported.operations().isEmpty() ? overCurrent(each) : each))
                .toList();
        names.stream().findFirst().ifPresent(name -> {
            state.environments.choose(name);
            state.schemas.follow(false);
        });
        String title = Messages.text("imported", imported.operations().size(), names.size());
        if (imported.losses().isEmpty()) {
            state.shell.announce(Notice.hint(title, ""));
        } else {
            showLosses(title, imported.losses());
        }
    }

    /** Postman exports an environment apart from the collection, as values for the connection that came with that. */
    private Environment overCurrent(Environment values) {
        Map<String, @Nullable Object> variables = state.environments.current().variables();
        variables.putAll(values.variables());
        return state.environments.current().renamed(values.name()).withVariables(variables);
    }

    private void showLosses(String title, List<String> losses) {
        TextArea list = new TextArea(losses.stream().map(loss -> "• " + loss).collect(Collectors.joining("\n")));
        Views.name(list, "losses", Messages.text("import.losses"));
        list.setEditable(false);
        list.setWrapText(true);
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox content = Views.styled(new VBox(new Label(Messages.text("import.losses")), list), "losses");
        Dialog<ButtonType> dialog =
                Dialogs.toRead(state.shell.root().getScene().getWindow(), Messages.text("prompt.import"), content);
        dialog.setHeaderText(title);
        dialog.show();
    }

    private void failed(Throwable cause) {
        state.shell.announce(Notice.failure(Messages.text("import.failed"), Messages.cause(cause)));
    }

    private static List<OperationDocument> draftsOf(ImportResult imported) {
        return imported.operations().stream()
                .map(ImportResult.Operation::toDraft)
                .toList();
    }

    private static Redactor redactorOf(ImportResult imported) {
        Redactor redactor = new Redactor();
        imported.environments()
                .forEach(each ->
                        EnvironmentCredentials.in(each).secrets().forEach((name, value) -> redactor.add(value, name)));
        return redactor;
    }
}
