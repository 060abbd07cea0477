package dev.sextant.app.desktop;

import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.connection.ConnectionController;
import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.environments.EnvironmentsController;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.environments.SecretsModel;
import dev.sextant.app.desktop.files.FileActions;
import dev.sextant.app.desktop.files.FilesController;
import dev.sextant.app.desktop.files.FilesModel;
import dev.sextant.app.desktop.history.HistoryController;
import dev.sextant.app.desktop.history.HistoryModel;
import dev.sextant.app.desktop.history.Restorer;
import dev.sextant.app.desktop.imports.Importer;
import dev.sextant.app.desktop.opening.DeskKeeper;
import dev.sextant.app.desktop.opening.DiskWatch;
import dev.sextant.app.desktop.opening.Opener;
import dev.sextant.app.desktop.opening.OpeningController;
import dev.sextant.app.desktop.opening.Places;
import dev.sextant.app.desktop.opening.TabSecrets;
import dev.sextant.app.desktop.opening.WorkspaceSaver;
import dev.sextant.app.desktop.placeholders.Placeholders;
import dev.sextant.app.desktop.run.RestoredRun;
import dev.sextant.app.desktop.sending.Sending;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.status.Jobs;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.TabFiles;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.workspace.WorkspaceModel;
import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Home;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.environments.ConfigProject;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.store.Database;
import dev.sextant.app.workspace.store.Desks;
import dev.sextant.app.workspace.store.History;
import dev.sextant.app.workspace.store.SchemaCache;
import dev.sextant.client.Header;
import dev.sextant.client.adapter.Session;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** The models of what is open, made and joined: the workspace, its environments, the tabs, and what keeps them. */
final class Workbench {
    private static final long PATIENCE_MILLIS = 200;

    final WorkspaceModel workspace;
    final EnvironmentsModel environments;
    final Placeholders placeholders;
    final ConnectionModel connection;
    final SchemaModel schemas;
    final TabsModel tabs;
    final TabFiles files;
    final Opener opener;
    final Importer importer;
    final Sending sending;

    private final Shell shell;
    private final Prompts prompts;
    private final Threads threads;
    private final SecretsModel secrets;
    private final TabSecrets tabSecrets;
    private final HistoryModel history;
    private final DeskKeeper keeper;
    private final WorkspaceSaver saver;
    private final DiskWatch watch;

    Workbench(Shell shell, Jobs jobs, Prompts prompts, Function<Target, Api> loader, Threads threads, Home home) {
        this.shell = shell;
        this.prompts = prompts;
        this.threads = threads;
        Database database = new Database(home.database());
        database.whenSetAside(aside -> threads.ui().execute(() -> tellOfDamage("database.damaged", aside)));
        History runs = new History(database);
        workspace = new WorkspaceModel(home, threads);
        environments = new EnvironmentsModel(
                workspace,
                home,
                () -> new Session(
                        page -> threads.ui().execute(() -> prompts.browse(page)),
                        token -> home.secrets().redactor().add(token, "accessToken")));
        history = new HistoryModel(runs, workspace, threads);
        secrets = new SecretsModel(
                environments,
                home.secrets(),
                threads,
                shell::announce,
                () -> history.writer().withholdSecrets(home.secrets().redactor()));
        placeholders = new Placeholders(environments, secrets);
        connection = new ConnectionModel(environments, threads);
        schemas = new SchemaModel(environments, connection, loader, new SchemaCache(database), threads);
        tabs = new TabsModel(schemas.schema(), threads);
        tabSecrets = new TabSecrets(tabs, environments, secrets, threads, shell::announce);
        files = new TabFiles(tabs, prompts, tabSecrets::keep, threads, shell::announce);
        Desks desks = new Desks(database);
        desks.whenSetAside(aside -> threads.ui().execute(() -> tellOfDamage("tabs.damaged", aside)));
        keeper = new DeskKeeper(tabs, environments, desks, threads);
        keeper.prepare();
        Places places = new Places(tabs, environments, secrets, schemas, keeper, jobs, threads);
        opener = new Opener(places, schemas, tabs, files, threads, shell::announce);
        saver = new WorkspaceSaver(
                places, tabs, environments, secrets, tabSecrets, schemas, runs, threads, shell::announce);
        importer = new Importer(tabs, files, environments, schemas, saver, prompts, shell, threads);
        sending = new Sending(tabs, connection, schemas, environments, secrets, history, shell, threads);
        watch = new DiskWatch(environments, schemas, tabs, files, threads);
        // At once, so that a choice such as the theme outlasts a crash.
        home.settings().onChange(() -> threads.io().execute(home::saveSettings));
        workspace.contents().subscribe((before, now) -> tabs.share(now));
        tabs.currentProperty().subscribe((before, tab) -> followProject(tab));
        workspace.folderProperty().map(Folder::root).subscribe((before, root) -> {
            shell.dismiss(Notice.Tone.FAILURE);
            if (before != null) {
                shell.dismiss(Notice.Tone.HINT);
            }
            if (root != null) {
                prompts.startIn(root);
            }
        });
    }

    /** Adds the File menu's commands and the toolbar's. */
    void addCommands() {
        OpeningController opening = new OpeningController(opener, saver, keeper, workspace, prompts);
        opening.addTo(shell);
        importer.addTo(shell.commands());
        shell.addBar("deskTrouble", keeper.trouble());
        shell.addBar("tabSecrets", tabSecrets.notice());
        shell.addBar("watchFailure", watch.failure());
        new EnvironmentsController(environments, secrets, schemas::follow, shell).addTo(shell.commands());
        ConnectionController toolbar =
                new ConnectionController(connection, schemas, environments, placeholders, importer::importText);
        toolbar.addTo(shell, this::saveConnection);
        opening.fill(toolbar.sourceMenu(), shell.commands());
    }

    /** Adds the Files and History panes. The latter shows a stored response for the tab in front with the function given. */
    void addPanes(Consumer<RestoredRun> showResponse) {
        new FilesController(
                        new FilesModel(environments, tabs, schemas.schema(), threads),
                        new FileActions(workspace, tabs, files, shell),
                        workspace,
                        tabs,
                        threads)
                .addTo(shell);
        new HistoryController(
                        history,
                        new Restorer(tabs, environments, connection, schemas, showResponse, shell::announce),
                        threads)
                .addTo(shell);
    }

    /** What Save does where the connection is typed: it saves that, if it was edited, and otherwise the tab as usual. */
    void saveConnection() {
        if (workspace.edited().getValue()) {
            shell.commands().run(CommandId.SAVE_ENVIRONMENTS);
        } else {
            files.save(tabs.current());
        }
    }

    /** Opens a target, or what was open last. Goes on when its tabs are there and its schema is on its way, if that is soon. */
    void start(Optional<String> target, List<Header> headers, Runnable then) {
        target.ifPresentOrElse(given -> opener.open(given, headers), opener::resume);
        Executor impatiently = CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        keeper.firstDesk()
                .runAfterEither(
                        CompletableFuture.runAsync(() -> {}, impatiently),
                        () -> threads.ui().execute(then));
    }

    void lookAtDisk() {
        watch.look();
    }

    /** Goes on once the tabs are stored. Only if they cannot be is the user asked about edits. */
    void quit(Runnable close) {
        keeper.flush(close, () -> files.settleAll(close));
    }

    /** Waits for all that is still being written. */
    void close() {
        watch.close();
        schemas.close();
        keeper.close();
        workspace.close();
        history.close();
        secrets.close();
    }

    /** In a folder with several graphql-config projects, the tab in front brings the environment, and so the schema, of its own. */
    private void followProject(OperationTab tab) {
        workspace
                .project()
                .flatMap(project -> tab.file().flatMap(project.workspace().projectFinder()))
                .map(ConfigProject::environments)
                .filter(names -> !names.contains(environments.current().name()))
                .flatMap(names -> environments.all().stream()
                        .filter(each -> names.contains(each.name()))
                        .min(Comparator.comparing(Environment::isProduction)))
                .ifPresent(environment -> {
                    environments.choose(environment.name());
                    schemas.follow(false);
                });
    }

    private void tellOfDamage(String messageKey, Path aside) {
        shell.announce(Notice.hint(Messages.text(messageKey), Messages.text(messageKey + ".detail", aside)));
    }
}
