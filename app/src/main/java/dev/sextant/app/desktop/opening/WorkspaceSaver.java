package dev.sextant.app.desktop.opening;

import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.environments.SecretsModel;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.environments.Credentials;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.environments.Project;
import dev.sextant.app.workspace.environments.TypedCredential;
import dev.sextant.app.workspace.environments.Workspace;
import dev.sextant.app.workspace.files.FileChores;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.imports.Imports;
import dev.sextant.app.workspace.secrets.Redactor;
import dev.sextant.app.workspace.store.Desk;
import dev.sextant.app.workspace.store.History;
import dev.sextant.app.workspace.store.Withheld;
import dev.sextant.client.ClientException;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes a workspace of what the window has: its environments, its secrets, its tabs and its history. */
public final class WorkspaceSaver {
    private final Places places;
    private final TabsModel tabs;
    private final EnvironmentsModel environments;
    private final SecretsModel secrets;
    private final TabSecrets tabSecrets;
    private final SchemaModel schemas;
    private final History history;
    private final Threads threads;
    private final Consumer<Notice> announce;

    /** A new workspace, and the file that each of the tabs has become, but for those that are left unsaved. */
    private record Made(Project contents, Map<OperationTab, Draft> drafts, List<String> left) {}

    public WorkspaceSaver(
            Places places,
            TabsModel tabs,
            EnvironmentsModel environments,
            SecretsModel secrets,
            TabSecrets tabSecrets,
            SchemaModel schemas,
            History history,
            Threads threads,
            Consumer<Notice> announce) {
        this.places = places;
        this.tabs = tabs;
        this.environments = environments;
        this.secrets = secrets;
        this.tabSecrets = tabSecrets;
        this.schemas = schemas;
        this.history = history;
        this.threads = threads;
        this.announce = announce;
    }

    /** Saves into a folder that is no workspace yet, enters it, and goes on. No file in it is overwritten. */
    public void saveIn(Path chosen, Runnable then) {
        Consumer<Throwable> failed =
                cause -> announce.accept(Notice.failure(Messages.text("saveWorkspace.failed"), Messages.cause(cause)));
        threads.inBackground(
                () -> vacant(chosen),
                folder -> {
                    secrets.keepTyped(Manifest.EMPTY);
                    tabSecrets.keepAll(
                            untitled().iterator(),
                            () -> secrets.copyTo(folder.root().toString(), () -> write(folder, then, failed), failed));
                },
                failed);
    }

    private static Folder vacant(Path chosen) {
        Folder folder = Folder.at(chosen, true);
        if (Workspace.open(Folder.at(chosen, false)).configured()) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    Messages.text("saveWorkspace.taken", folder.root()),
                    Messages.text("saveWorkspace.taken.advice"));
        }
        return folder;
    }

    private void write(Folder folder, Runnable then, Consumer<Throwable> failed) {
        Manifest manifest =
                Credentials.withheld(environments.workspace().manifest().getValue());
        Redactor redactor = environments.scope().redactor();
        Map<OperationTab, Draft> untitled = new LinkedHashMap<>();
        untitled()
                .forEach(tab -> untitled.put(
                        tab,
                        new Draft(
                                tab.title().getValue(),
                                tab.operation().text(),
                                tab.variables().text(),
                                Optional.empty())));
        threads.inBackground(
                () -> {
                    List<String> left = untitled.values().stream()
                            .filter(draft -> holdsSecret(draft, redactor))
                            .map(Draft::name)
                            .toList();
                    untitled.values().removeIf(draft -> holdsSecret(draft, redactor));
                    FileChores chores = new FileChores(folder);
                    untitled.replaceAll((tab, draft) -> {
                        Path file = chores.freeFile(FileChores.portable(draft.name()));
                        chores.create(file, draft.text(), draft.variables());
                        return new Draft(
                                Draft.stem(file),
                                draft.text(),
                                draft.variables().isBlank() ? "" : draft.variables(),
                                Optional.of(file));
                    });
                    new Workspace(folder, relative(manifest, folder), false, List.of()).save(List.of());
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
        return tabs.all().stream()
                .filter(tab -> tab.file().isEmpty()
                        && !tab.operation().text().isBlank()
                        && !Imports.isCurl(tab.operation().text()))
                .toList();
    }

    /** Such a text can be written neither as it is nor, without changing what it means, in any other way. */
    private static boolean holdsSecret(Draft draft, Redactor redactor) {
        return !TypedCredential.in(draft.text()).isEmpty()
                || !Withheld.namesIn(Withheld.from(draft.text(), redactor), Withheld.from(draft.variables(), redactor))
                        .isEmpty();
    }

    private void moveHistory(Folder folder) {
        try {
            history.move("", folder.root().toString());
        } catch (ClientException unusable) {
            // The window tells of a database that cannot be used, and a workspace needs none.
        }
    }

    private void enter(Made made) {
        String chosen = environments.current().name();
        boolean embedded = environments.embedded().get();
        environments.workspace().setTrusted(made.contents().folder().root(), true);
        environments.carryTo(made.contents().folder().root().toString());
        made.drafts().forEach(tabs::savedAs);
        environments.workspace().enter(Optional.of(made.contents()), Desk.EMPTY);
        environments.choose(chosen);
        environments.embedded().set(embedded);
        places.keeper().claim(environments.workspace().place(), left -> {
            tabs.addAll(left.orElse(Desk.EMPTY).tabs().stream()
                    .filter(Desk.Tab::isEdited)
                    .toList());
            places.keeper().clear("");
        });
        if (!environments.current().schema().isEmpty()) {
            schemas.follow(false);
        }
    }

    /** With the schema files that lie in the folder named from there, so that they are found wherever it is cloned. */
    private static Manifest relative(Manifest manifest, Folder folder) {
        return manifest.withEnvironments(manifest.environments().stream()
                .map(each -> each.withSchema(each.schema().stream()
                        .map(source -> source.startsWith(folder.root() + File.separator)
                                ? folder.nameOf(Path.of(source))
                                : source)
                        .toList()))
                .toList());
    }
}
