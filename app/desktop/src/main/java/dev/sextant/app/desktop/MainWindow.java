package dev.sextant.app.desktop;

import dev.sextant.app.desktop.authoring.AuthoringFeatures;
import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.help.AboutDialog;
import dev.sextant.app.desktop.platform.help.LogDialog;
import dev.sextant.app.desktop.platform.help.ShortcutsDialog;
import dev.sextant.app.desktop.platform.help.UncaughtErrorHandler;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.Theme;
import dev.sextant.app.desktop.platform.shell.WindowBounds;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.project.ProjectFeatures;
import dev.sextant.app.desktop.results.ResultFeatures;
import dev.sextant.app.desktop.schema.SchemaFeatures;
import dev.sextant.app.desktop.settings.SettingsFeatures;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.FeatureLinks;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.statusbar.StatusController;
import dev.sextant.app.desktop.statusbar.StatusModel;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.Header;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.SchemaElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.stage.Stage;

/** Joins the groups of features. Their order here is their order in the toolbar. */
final class MainWindow implements FeatureLinks {
    private static final double MIN_WIDTH = 860;
    private static final double MIN_HEIGHT = 520;

    private final Stage stage;
    private final Shell shell;
    private final Theme theme;
    private final WindowBounds memory;
    private final UncaughtErrorHandler errorHandler;
    private final AppState state;
    private final ProjectFeatures project;
    private final AuthoringFeatures authoring;
    private final SchemaFeatures schema;
    private final SettingsFeatures settings;

    MainWindow(
            Stage stage,
            Prompts prompts,
            Function<SchemaSource, LoadedApi> loader,
            Threads threads,
            UserData userData) {
        this.stage = stage;
        theme = new Theme(userData.settings(), Platform.getPreferences().colorSchemeProperty());
        theme.install();
        shell = new Shell();
        memory = new WindowBounds(stage, shell, userData.settings());
        errorHandler = new UncaughtErrorHandler(userData.log(), shell, threads);
        state = new AppState(shell, prompts, loader, threads, userData);

        project = new ProjectFeatures(state);
        authoring = new AuthoringFeatures(state, this);
        schema = new SchemaFeatures(state, this);
        settings = new SettingsFeatures(state, this);
        project.addToWindow(settings.sourceMenu(), this);
        ResultFeatures.addTo(state);
        new StatusController(
                        new StatusModel(state.schemas, state.tabs, state.runs, state.jobs), state.problems.problems())
                .addTo(shell, schema.statusParts());
        ShortcutsDialog.addTo(shell);
        LogDialog.addTo(shell, userData.log(), threads);
        AboutDialog.addTo(shell);
        theme.addTo(shell.commands());
        setUpStage();
    }

    @Override
    public void showDocs(SchemaCoordinate coordinate) {
        schema.showDocs(coordinate);
    }

    @Override
    public void addToOperation(SchemaElement element) {
        authoring.addToOperation(element);
    }

    @Override
    public void importText(String text) {
        project.importer().importText(text);
    }

    @Override
    public void importTab(OperationTab tab) {
        project.importer().importTab(tab);
    }

    @Override
    public void editFolderSettings(Path folder) {
        settings.editFolderSettings(folder);
    }

    /** Gives the stage its scene, and says what happens when it closes. */
    private void setUpStage() {
        Command quit = shell.commands().add(Command.of(CommandId.QUIT, () -> project.quit(stage::close)));

        stage.setScene(shell.finish());
        theme.applyTo(stage);
        stage.titleProperty()
                .bind(state.schemas
                        .sourceName()
                        .map(name -> name.isEmpty() ? "Sextant" : Messages.text("title", name)));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit.run();
        });
        stage.focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                project.lookAtDisk();
            }
        });
        stage.setOnHiding(event -> memory.remember());
        stage.setOnHidden(event -> {
            state.runs.all().forEach(RunModel::stop);
            schema.close();
            project.close();
            state.close();
            // JavaFX drops a hidden window's style sheets, then warns of each colour that a late change cannot find.
            stage.getScene().setRoot(new Group());
        });
    }

    /** The first frame takes long, so the loading of the schema is set going before it, and runs beside it. */
    void show(Optional<String> target, List<Header> headers) {

        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
        project.start(target, headers, () -> {
            memory.restore();
            stage.show();
            authoring.focusEditor();
        });
    }

    UncaughtErrorHandler errorHandler() {
        return errorHandler;
    }
}
