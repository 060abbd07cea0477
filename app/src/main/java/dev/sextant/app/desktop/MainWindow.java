package dev.sextant.app.desktop;

import dev.sextant.app.desktop.builder.BuilderController;
import dev.sextant.app.desktop.code.FontZoom;
import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.connection.ConnectionController;
import dev.sextant.app.desktop.connection.ConnectionModel;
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
import dev.sextant.app.desktop.opening.Opener;
import dev.sextant.app.desktop.opening.OpeningController;
import dev.sextant.app.desktop.problems.ProblemsController;
import dev.sextant.app.desktop.problems.ProblemsModel;
import dev.sextant.app.desktop.reading.Kit;
import dev.sextant.app.desktop.reading.Takeaway;
import dev.sextant.app.desktop.result.ResultController;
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
import dev.sextant.app.desktop.tabs.TabFiles;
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
import dev.sextant.client.Adapter;
import dev.sextant.client.Header;
import dev.sextant.client.adapter.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.stage.Stage;

/** The one place where the features are made and joined. Their order here is their order in strips and menus. */
final class MainWindow {
    private static final double MIN_WIDTH = 860;
    private static final double MIN_HEIGHT = 520;

    private final Stage stage;
    private final Shell shell = new Shell();
    private final Theme theme;
    private final WindowMemory memory;
    private final Faults faults;
    private final Opener opener;
    private final EditorController editor;

    MainWindow(Stage stage, Prompts prompts, Function<Target, Api> loader, Threads threads, Home home) {
        this.stage = stage;
        theme = new Theme(home.settings(), Platform.getPreferences().colorSchemeProperty());
        memory = new WindowMemory(stage, shell, home.settings());
        faults = new Faults(home.log(), shell, threads);
        Commands commands = shell.commands();
        ConnectionModel connection = new ConnectionModel(
                loader, new Session(page -> threads.ui().execute(() -> prompts.browse(page))), threads);
        TabsModel tabs = new TabsModel(connection.schema(), threads);
        TabFiles files = new TabFiles(tabs, prompts, threads, shell::announce);
        PerTab<UploadsModel> uploads = new PerTab<>(tabs, UploadsModel::new, model -> {});
        PerTab<DetailsModel> details = new PerTab<>(tabs, tab -> new DetailsModel(threads), model -> {});
        Function<OperationTab, Supplier<Adapter>> adapters =
                tab -> details.of(tab).recording(uploads.of(tab).attaching(connection.adapter()));
        PerTab<RunModel> runs =
                new PerTab<>(tabs, tab -> new RunModel(tab, () -> adapters.apply(tab), threads), RunModel::stop);
        ProblemsModel problems = new ProblemsModel(tabs, connection.headers());
        DocsModel docs = new DocsModel(connection.schema(), threads);
        TabStrip strip = new TabStrip(tabs, files);
        opener = new Opener(connection, tabs, threads, shell::announce);
        editor = new EditorController(tabs, strip.root(), commands, docs::show, threads);

        strip.addTo(commands);
        new OpeningController(opener, prompts).addTo(shell);
        BuilderController builder =
                new BuilderController(tabs, connection, docs::show, prompts::browse, home.settings(), threads);
        builder.addTo(shell);
        new DocsController(docs, prompts::browse, builder::add, threads).addTo(shell);
        editor.addTo(shell);
        new FontZoom(shell.root(), home.settings()).addTo(commands);
        new VariablesController(tabs, threads).addTo(shell);
        new ConnectionController(connection, threads).addTo(shell);
        new ServerController(connection, prompts, threads).addTo(shell);
        new ProblemsController(problems).addTo(shell);
        new UploadsController(uploads, prompts).addTo(shell);
        new WarningsController(connection).addTo(shell);
        SearchModel search = new SearchModel(commands, tabs, opener, connection.schema(), docs::show, threads);
        new SearchController(search, builder::add, threads).addTo(shell);
        new RunController(tabs, runs).addTo(shell);
        Jobs jobs = new Jobs(threads);
        Takeaway takeaway = new Takeaway(jobs, prompts, shell::announce);
        new ResultController(tabs, runs, new Kit(commands, takeaway, threads), prompts, jobs).addTo(shell);
        new DetailsController(details).addTo(shell);
        editor.addToStrip(new CopyAsController(
                        tabs,
                        takeaway,
                        connection::server,
                        tab -> uploads.of(tab).attachment())
                .addTo(commands));
        new SdlController(connection.schema(), docs::element, prompts, threads).addTo(shell);
        new StatusController(new StatusModel(connection, tabs, runs, jobs), problems.problems()).addTo(shell);
        new EditCommands(
                        () -> stage.getScene().getFocusOwner(),
                        () -> editor.editor().area())
                .addTo(commands);
        KeysDialog.addTo(shell);
        LogDialog.addTo(shell, home.log(), threads);
        AboutDialog.addTo(shell);
        theme.addTo(commands);
        Command quit = commands.add(Command.of("quit", MenuGroup.FILE_CLOSE, () -> files.settleAll(stage::close))
                .withKeys("Shortcut+Q"));

        stage.setScene(shell.finish());
        theme.applyTo(stage);
        stage.titleProperty()
                .bind(connection.sourceName().map(name -> name.isEmpty() ? "Sextant" : Messages.text("title", name)));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit.run();
        });
        stage.setOnHiding(event -> memory.remember());
        stage.setOnHidden(event -> {
            connection.cancelLoading();
            runs.all().forEach(RunModel::stop);
            home.saveSettings();
            // JavaFX drops a hidden window's style sheets, then warns of each colour that a late change cannot find.
            stage.getScene().setRoot(new Group());
        });
    }

    /** Shows the window at once; the target loads behind it. */
    void show(Optional<String> target, List<Header> headers) {

        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
        memory.restore();
        target.ifPresentOrElse(given -> opener.open(given, headers), opener::openSample);
        stage.show();

        editor.focus();
    }

    Faults faults() {
        return faults;
    }
}
