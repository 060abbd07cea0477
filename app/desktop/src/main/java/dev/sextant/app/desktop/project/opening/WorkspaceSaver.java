package dev.sextant.app.desktop.project.opening;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.environments.TypedCredential;
import dev.sextant.app.project.files.FileOperations;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.imports.ImportReader;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.storage.database.HistoryStore;
import dev.sextant.app.storage.database.WindowState;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.client.ClientException;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Save as Workspace: turns the window's environments, secrets, tabs and history into a workspace. */
public final class WorkspaceSaver {
    private final WorkspaceSwitcher switcher;
    private final AppState state;
    private final HistoryStore history;
    private final Consumer<Notice> announce;

    /** A new workspace, and the file that each of the tabs has become, but for those that are left unsaved. */
    private record Made(Project contents, Map<OperationTab, OperationDocument> drafts, List<String> left) {}

    public WorkspaceSaver(AppState state, WorkspaceSwitcher switcher, HistoryStore history, Consumer<Notice> announce) {
        this.state = state;
        this.switcher = switcher;
        this.history = history;
        this.announce = announce;
    }

    /** Saves into a folder that is no workspace yet, enters it, then calls back. No file in it is overwritten. */
    public void saveIn(Path chosen, Runnable then) {
        Consumer<Throwable> failed =
                cause -> announce.accept(Notice.failure(Messages.text("saveWorkspace.failed"), Messages.cause(cause)));
        state.threads.inBackground(
                () -> vacant(chosen),
                folder -> {
                    state.secrets.keepTyped(SextantYaml.EMPTY);
                    state.tabSecrets.keepAll(
                            untitled().iterator(),
                            () -> state.secrets.copyTo(
                                    folder.root().toString(), () -> write(folder, then, failed), failed));
                },
                failed);
    }

    private static ProjectFolder vacant(Path chosen) {
        ProjectFolder folder = ProjectFolder.at(chosen, true);
        if (ProjectConfig.open(ProjectFolder.at(chosen, false)).configured()) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    Messages.text("saveWorkspace.taken", folder.root()),
                    Messages.text("saveWorkspace.taken.advice"));
        }
        return folder;
    }

    private void write(ProjectFolder folder, Runnable then, Consumer<Throwable> failed) {
        SextantYaml sextantYaml = EnvironmentCredentials.withheld(
                state.environments.workspace().sextantYaml().getValue());
        Redactor redactor = state.environments.resolved().redactor();
        Map<OperationTab, OperationDocument> untitled = new LinkedHashMap<>();
        untitled().forEach(tab -> untitled.put(tab, tab.document(tab.title().getValue(), Optional.empty())));
        state.threads.inBackground(
                () -> {
                    List<String> left = untitled.values().stream()
                            .filter(draft -> holdsSecret(draft, redactor))
                            .map(OperationDocument::name)
                            .toList();
                    untitled.values().removeIf(draft -> holdsSecret(draft, redactor));
                    FileOperations fileOperations = new FileOperations(folder);
                    untitled.replaceAll((tab, draft) -> {
                        Path file = fileOperations.freeFile(FileOperations.portable(draft.name()));
                        fileOperations.create(file, draft);
                        return new OperationDocument(
                                OperationDocument.stem(file),
                                draft.text(),
                                draft.variables().isBlank() ? "" : draft.variables(),
                                draft.settings().isBlank() ? "" : draft.settings(),
                                Optional.of(file));
                    });
                    new ProjectConfig(folder, relative(sextantYaml, folder), false, List.of()).save(List.of());
                    moveHistory(folder);
                    return new Made(Project.read(folder), untitled, left);
                },
                made -> {
                    enter(made);
                    if (!made.left().isEmpty()) {
                        announce.accept(Notice.hint(
                                Messages.text("saveWorkspace.left", String.join(", ", made.left())),
                                Messages.text("saveWorkspace.left.detail")));
                    }
                    then.run();
                },
                failed);
    }

    private List<OperationTab> untitled() {
        return state.tabs.all().stream()
                .filter(tab -> tab.file().isEmpty()
                        && !tab.operation().text().isBlank()
                        && !ImportReader.isCurl(tab.operation().text()))
                .toList();
    }

    /** Such a text can be written neither as it is nor, without changing what it means, in any other way. */
    private static boolean holdsSecret(OperationDocument draft, Redactor redactor) {
        return !TypedCredential.in(draft.text()).isEmpty()
                || !WithheldSecrets.namesIn(
                                WithheldSecrets.from(draft.text(), redactor),
                                WithheldSecrets.from(draft.variables(), redactor))
                        .isEmpty();
    }

    private void moveHistory(ProjectFolder folder) {
        try {
            history.move("", folder.root().toString());
        } catch (ClientException unusable) {
            // The window reports a database that cannot be used, and a workspace needs none.
        }
    }

    private void enter(Made made) {
        String chosen = state.environments.current().name();
        boolean embedded = state.environments.embedded().get();
        state.environments.workspace().setTrusted(made.contents().folder().root(), true);
        state.environments.carryTo(made.contents().folder().root().toString());
        made.drafts().forEach(state.tabs::savedAs);
        state.environments.workspace().enter(Optional.of(made.contents()), WindowState.EMPTY);
        state.environments.choose(chosen);
        state.environments.embedded().set(embedded);
        switcher.stateSaver().claim(state.environments.workspace().workspaceKey(), left -> {
            state.tabs.addAll(left.orElse(WindowState.EMPTY).tabs().stream()
                    .filter(WindowState.Tab::isEdited)
                    .toList());
            switcher.stateSaver().clear("");
        });
        if (!state.environments.current().schema().isEmpty()) {
            state.schemas.follow(false);
        }
    }

    /** With the schema files that lie in the folder named from there, so that they are found wherever it is cloned. */
    private static SextantYaml relative(SextantYaml sextantYaml, ProjectFolder folder) {
        return sextantYaml.withEnvironments(sextantYaml.environments().stream()
                .map(each -> each.withSchema(each.schema().stream()
                        .map(source -> source.startsWith(folder.root() + File.separator)
                                ? folder.nameOf(Path.of(source))
                                : source)
                        .toList()))
                .toList());
    }
}
