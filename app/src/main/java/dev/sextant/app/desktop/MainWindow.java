package dev.sextant.app.desktop;

import dev.sextant.app.desktop.builder.BuilderController;
import dev.sextant.app.desktop.changes.ChangesController;
import dev.sextant.app.desktop.client.ClientController;
import dev.sextant.app.desktop.code.FontZoom;
import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.connection.HeadersController;
import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.connection.WarningsController;
import dev.sextant.app.desktop.copy.CopyAsController;
import dev.sextant.app.desktop.details.DetailsController;
import dev.sextant.app.desktop.details.DetailsModel;
import dev.sextant.app.desktop.docs.DocsController;
import dev.sextant.app.desktop.docs.DocsModel;
import dev.sextant.app.desktop.editor.EditorController;
import dev.sextant.app.desktop.help.AboutDialog;
import dev.sextant.app.desktop.help.Faults;
import dev.sextant.app.desktop.help.KeysDialog;
import dev.sextant.app.desktop.help.LogDialog;
import dev.sextant.app.desktop.map.MapController;
import dev.sextant.app.desktop.mock.MockController;
import dev.sextant.app.desktop.problems.ProblemsController;
import dev.sextant.app.desktop.problems.ProblemsModel;
import dev.sextant.app.desktop.reading.Kit;
import dev.sextant.app.desktop.reading.Takeaway;
import dev.sextant.app.desktop.result.ResultController;
import dev.sextant.app.desktop.run.PendingRun;
import dev.sextant.app.desktop.run.RunController;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.sdl.SdlController;
import dev.sextant.app.desktop.search.SearchController;
import dev.sextant.app.desktop.search.SearchModel;
import dev.sextant.app.desktop.server.ServerController;
import dev.sextant.app.desktop.shell.EditCommands;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.Theme;
import dev.sextant.app.desktop.shell.WindowMemory;
import dev.sextant.app.desktop.status.Jobs;
import dev.sextant.app.desktop.status.StatusController;
import dev.sextant.app.desktop.status.StatusModel;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.tabs.TabStrip;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.uploads.UploadsController;
import dev.sextant.app.desktop.uploads.UploadsModel;
import dev.sextant.app.desktop.variables.VariablesController;
import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Home;
import dev.sextant.app.workspace.Target;
import dev.sextant.client.Header;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.stage.Stage;

/** The one place where the features are made and joined. Their order here is their order in strips and menus. */
final class MainWindow {
    private static final double MIN_WIDTH = 860;
    private static final double MIN_HEIGHT = 520;

    private final Stage stage;
    private final Shell shell;
    private final Theme theme;
    private final WindowMemory memory;
    private final Faults faults;
    private final Workbench bench;
    private final EditorController editor;
    private final MockController mock;

    MainWindow(Stage stage, Prompts prompts, Function<Target, Api> loader, Threads threads, Home home) {
        this.stage = stage;
        theme = new Theme(home.settings(), Platform.getPreferences().colorSchemeProperty());
        theme.install();
        shell = new Shell();
        memory = new WindowMemory(stage, shell, home.settings());
        faults = new Faults(home.log(), shell, threads);
        Commands commands = shell.commands();
        Jobs jobs = new Jobs(threads);
        bench = new Workbench(shell, jobs, prompts, loader, threads, home);
        ConnectionModel connection = bench.connection;
        SchemaModel schemas = bench.schemas;
        TabsModel tabs = bench.tabs;
        PerTab<UploadsModel> uploads = new PerTab<>(tabs, UploadsModel::new, model -> {});
        PerTab<DetailsModel> details = new PerTab<>(tabs, tab -> new DetailsModel(threads), model -> {});
        Function<OperationTab, PendingRun> pending =
                tab -> bench.sending.next(tab, uploads.of(tab).files(), details.of(tab)::newTrace);
        PerTab<RunModel> runs = new PerTab<>(
                tabs,
                tab -> new RunModel(
                        tab,
                        () -> {
                            details.of(tab).clear();
                            return pending.apply(tab);
                        },
                        threads),
                RunModel::stop);
        ProblemsModel problems = new ProblemsModel(tabs, connection.headers());
        DocsModel docs = new DocsModel(schemas.schema(), threads);
        TabStrip strip = new TabStrip(tabs, bench.files);
        editor = new EditorController(
                tabs, bench.files, strip.root(), shell, docs::show, bench.importer::importTab, threads);

        strip.addTo(commands);
        bench.addCommands();
        BuilderController builder =
                new BuilderController(tabs, schemas, docs::show, prompts::browse, home.settings(), threads);
        builder.addTo(shell);
        new DocsController(docs, prompts::browse, builder::add, threads).addTo(shell);
        editor.addTo(shell);
        bench.addPanes(restored -> runs.current().restore(restored));
        new FontZoom(shell.root(), home.settings()).addTo(commands);
        new VariablesController(tabs, bench.placeholders, threads).addTo(shell);
        new HeadersController(connection, bench.placeholders, threads).addTo(shell, bench::saveConnection);
        new ServerController(connection, bench.placeholders, prompts, threads).addTo(shell);
        new ProblemsController(problems).addTo(shell);
        new UploadsController(uploads, prompts).addTo(shell);
        new WarningsController(schemas).addTo(shell);
        SearchModel search = new SearchModel(commands, tabs, bench.opener, schemas.schema(), docs::show, threads);
        new SearchController(search, builder::add).addTo(shell);
        new RunController(tabs, runs).addTo(shell);
        Takeaway takeaway = new Takeaway(jobs, prompts, shell::announce);
        new ResultController(tabs, runs, connection.label(), new Kit(commands, takeaway, threads), prompts, jobs)
                .addTo(shell);
        new DetailsController(details).addTo(shell);
        new ClientController(schemas.schema(), tabs, takeaway, prompts, home.settings(), threads)
                .addTo(shell, () -> connection.scope().concealing());
        editor.addToStrip(
                new CopyAsController(tabs, takeaway, connection::server, connection::scope, pending).addTo(commands));
        new SdlController(schemas.schema(), docs::element, prompts, threads).addTo(shell);
        new MapController(schemas.schema(), docs, takeaway, threads).addTo(shell);
        Node changes = new ChangesController(
                        schemas, bench.environments, bench.files, tabs, prompts, docs::show, threads)
                .addTo(shell);
        mock = new MockController(schemas, bench.environments, takeaway, threads);
        new StatusController(new StatusModel(schemas, tabs, runs, jobs), problems.problems())
                .addTo(shell, changes, mock.addTo(shell));
        new EditCommands(
                        () -> stage.getScene().getFocusOwner(),
                        () -> editor.editor().area())
                .addTo(commands);
        KeysDialog.addTo(shell);
        LogDialog.addTo(shell, home.log(), threads);
        AboutDialog.addTo(shell);
        theme.addTo(commands);
        furnish(() -> runs.all().forEach(RunModel::stop), home);
    }

    /** Gives the stage its scene, and says what happens when it closes. */
    private void furnish(Runnable stopRuns, Home home) {
        Command quit = shell.commands().add(Command.of(CommandId.QUIT, () -> bench.quit(stage::close)));

        stage.setScene(shell.finish());
        theme.applyTo(stage);
        stage.titleProperty()
                .bind(bench.schemas
                        .sourceName()
                        .map(name -> name.isEmpty() ? "Sextant" : Messages.text("title", name)));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit.run();
        });
        stage.focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                bench.lookAtDisk();
            }
        });
        stage.setOnHiding(event -> memory.remember());
        stage.setOnHidden(event -> {
            stopRuns.run();
            mock.stop();
            bench.close();
            home.saveSettings();
            // JavaFX drops a hidden window's style sheets, then warns of each colour that a late change cannot find.
            stage.getScene().setRoot(new Group());
        });
    }

    /** The first frame takes long, so the loading of the schema is set going before it, and runs beside it. */
    void show(Optional<String> target, List<Header> headers) {

        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
        bench.start(target, headers, () -> {
            memory.restore();
            stage.show();
            editor.focus();
        });
    }

    Faults faults() {
        return faults;
    }
}
