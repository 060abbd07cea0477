package dev.sextant.app.desktop.state;

import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.BackgroundJobs;
import dev.sextant.app.desktop.platform.toolkit.Exporter;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.SecretsModel;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.desktop.state.requests.OwnHeaders;
import dev.sextant.app.desktop.state.requests.TabSettingsModel;
import dev.sextant.app.desktop.state.runs.BlockingQuestions;
import dev.sextant.app.desktop.state.runs.DetailsModel;
import dev.sextant.app.desktop.state.runs.HistoryModel;
import dev.sextant.app.desktop.state.runs.PendingRun;
import dev.sextant.app.desktop.state.runs.RunFactory;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.runs.UploadsModel;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.schema.SchemaWatcher;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.desktop.state.tabs.ProblemsModel;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabSecrets;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.config.GraphQlProject;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.EnvironmentSession;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.app.storage.database.Database;
import dev.sextant.app.storage.database.HistoryStore;
import dev.sextant.app.storage.database.SchemaCache;
import dev.sextant.client.adapter.Session;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Creates and connects the window's models: the workspace, its environments, the schema, the tabs and their runs. */
public final class AppState {
    public final Shell shell;
    public final Prompts prompts;
    public final Threads threads;
    public final UserData user;
    public final BackgroundJobs jobs;
    public final Exporter exporter;
    public final Database database;
    public final WorkspaceModel workspace;
    public final EnvironmentsModel environments;
    public final SecretsModel secrets;
    public final PlaceholderAssist placeholders;
    public final ConnectionModel connection;
    public final SchemaModel schemas;
    public final TabsModel tabs;
    public final TabSecrets tabSecrets;
    public final TabFiles files;
    public final ProblemsModel problems;
    public final HistoryModel history;
    public final TabSettingsModel tabSettings;
    public final PerTab<OwnHeaders> ownHeaders;
    public final PerTab<UploadsModel> uploads;
    public final PerTab<DetailsModel> details;
    public final PerTab<RunModel> runs;

    public final BlockingQuestions questions;
    private final RunFactory runFactory;
    private @Nullable SchemaWatcher schemaWatcher;

    public AppState(
            Shell shell, Prompts prompts, Function<SchemaSource, LoadedApi> loader, Threads threads, UserData user) {
        this.shell = shell;
        this.prompts = prompts;
        this.threads = threads;
        this.user = user;
        jobs = new BackgroundJobs(threads);
        exporter = new Exporter(jobs, prompts, shell::announce);
        database = new Database(user.database());
        workspace = new WorkspaceModel(user, threads);
        questions = new BlockingQuestions(shell, user.settings(), threads);
        environments = new EnvironmentsModel(
                workspace,
                user,
                () -> new EnvironmentSession(
                        new Session(
                                page -> {
                                    questions.requireUser();
                                    threads.ui().execute(() -> prompts.browse(page));
                                },
                                token -> user.secrets().redactor().add(token, "accessToken")),
                        questions));
        history = new HistoryModel(new HistoryStore(database), workspace, threads);
        secrets = new SecretsModel(
                environments,
                user.secrets(),
                threads,
                shell::announce,
                () -> history.writer().withholdSecrets(user.secrets().redactor()));

        connection = new ConnectionModel(environments, threads);
        schemas = new SchemaModel(environments, connection, loader, new SchemaCache(database), threads);
        tabs = new TabsModel(schemas.schema(), threads);
        tabSecrets = new TabSecrets(tabs, environments, secrets, threads, shell::announce);
        files = new TabFiles(tabs, prompts, tabSecrets::keep, threads, shell::announce);
        tabSettings = new TabSettingsModel(tabs, environments, threads);
        ownHeaders = new PerTab<>(tabs, tab -> new OwnHeaders(tab, threads), model -> {});
        placeholders =
                new PlaceholderAssist(tabSettings.applied().map(TabSettingsModel.AppliedSettings::resolved), secrets);
        problems = new ProblemsModel(
                tabs, connection.headers(), ownHeaders.currentProperty().map(OwnHeaders::lines));
        runFactory =
                new RunFactory(tabs, connection, schemas, environments, secrets, history, shell, questions, threads);
        environments.useRunners(runFactory::withoutTab);
        uploads = new PerTab<>(tabs, UploadsModel::new, model -> {});
        details = new PerTab<>(tabs, tab -> new DetailsModel(threads), model -> {});
        runs = new PerTab<>(
                tabs,
                tab -> new RunModel(
                        tab,
                        () -> {
                            details.of(tab).clear();
                            return nextRun(tab);
                        },
                        threads),
                RunModel::stop);

        // At once, so that a choice such as the theme outlasts a crash.
        user.settings().onChange(() -> threads.io().execute(user::saveSettings));
        workspace.contents().subscribe((before, now) -> tabs.share(now));
        tabs.currentProperty().subscribe((before, tab) -> followProject(tab));
        environments.resolvedProperty().subscribe(resolved -> watchSchemaIfAsked());
    }

    /** What Run would do in a tab now. */
    public PendingRun nextRun(OperationTab tab) {
        return runFactory.next(tab, uploads.of(tab).files(), ownHeaders.of(tab), details.of(tab));
    }

    /** Waits for all that is still being written. */
    public void close() {
        runs.all().stream().filter(run -> run.polling().getValue()).forEach(RunModel::stop);
        Optional.ofNullable(schemaWatcher).ifPresent(SchemaWatcher::stop);
        schemas.close();
        workspace.close();
        history.close();
        secrets.close();
        user.saveSettings();
    }

    private void watchSchemaIfAsked() {
        if (schemaWatcher == null && environments.effective().watchSchema().isPresent()) {
            schemaWatcher = new SchemaWatcher(schemas, environments, connection, questions::unattended, threads);
            schemaWatcher.start();
        }
    }

    /**
     * In a folder with several graphql-config projects, the current tab brings its own environment, and so its schema.
     */
    private void followProject(OperationTab tab) {
        workspace
                .project()
                .flatMap(project -> tab.file().flatMap(project.workspace().projectFinder()))
                .map(GraphQlProject::environments)
                .filter(names -> !names.contains(environments.current().name()))
                .flatMap(names -> environments.all().stream()
                        .filter(each -> names.contains(each.name()))
                        .min(Comparator.comparing(Environment::isProduction)))
                .ifPresent(environment -> {
                    environments.choose(environment.name());
                    schemas.follow(false);
                });
    }
}
