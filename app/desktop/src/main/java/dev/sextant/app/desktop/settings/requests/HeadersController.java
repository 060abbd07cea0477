package dev.sextant.app.desktop.settings.requests;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.editor.Autocomplete;
import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.environments.HeaderLines;
import dev.sextant.app.desktop.state.placeholders.PlaceholderValues;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.project.environments.Environment;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Headers pane. It edits the headers of the current operation, above those that it inherits, or those of the environment. */
public final class HeadersController {
    /** For the titles, the buttons, and two lines each of own and inherited headers. */
    private static final double LEAST_HEIGHT = 180;

    private final AppState state;
    private final BorderPane frame = new BorderPane();
    private final BooleanProperty showsOwn = new SimpleBooleanProperty();
    private final PerTab<CodeEditor> ownEditors;
    private final LatestTask checking;
    private final LatestTask checkingOwn;
    private @Nullable CodeEditor environmentEditor;
    private @Nullable InheritedHeaders inherited;
    private Runnable saveEnvironment = () -> {};
    private boolean chosen;

    public HeadersController(AppState state) {
        this.state = state;
        checking = new LatestTask(state.threads.compute(), state.threads.ui());
        checkingOwn = new LatestTask(state.threads.compute(), state.threads.ui());
        ownEditors = new PerTab<>(
                state.tabs,
                tab -> editorOf("ownHeaders", state.ownHeaders.of(tab).lines()),
                CodeEditor::dispose);
        state.connection.headers().textProperty().subscribe(text -> check());
        state.ownHeaders
                .currentProperty()
                .flatMap(own -> own.lines().textProperty())
                .subscribe((before, text) -> check());
        state.placeholders.onChange(this::check);
    }

    public void addTo(Shell shell, Runnable save) {
        saveEnvironment = save;
        frame.sceneProperty().subscribe((before, scene) -> {
            if (frame.getTop() == null) {
                build(shell.commands());
            }
        });
        shell.addPane(Shell.Side.BELOW, SidePane.of(CommandId.HEADERS, frame, () -> editor().focus()));
        keepRoomIn(shell.stack(Shell.Side.BELOW));
        shell.commands().add(Command.of(CommandId.OWN_HEADERS, () -> choose(true)));
        shell.commands().add(Command.of(CommandId.ENVIRONMENT_HEADERS, () -> choose(false)));
    }

    /** In a small window, the usual share of the height would leave no line to type in. */
    private void keepRoomIn(BorderPane stack) {
        double usual = stack.getMinHeight();
        stack.centerProperty().subscribe(shown -> stack.setMinHeight(frame.equals(shown) ? LEAST_HEIGHT : usual));
    }

    private void choose(boolean own) {
        chosen = true;
        showsOwn.set(own);
        state.shell.commands().run(CommandId.HEADERS);
    }

    private void build(Commands commands) {
        Views.style(frame, HeadersController.class, "requests.css");
        ToggleButton own = Views.rigid(new ToggleButton(Messages.text("headers.own")));
        ToggleButton environment = new ToggleButton();
        Button more = Views.rigid(new Button("", new FontIcon(Feather.SETTINGS)));
        own.setId("showOwnHeaders");
        environment.setId("showEnvironmentHeaders");
        environment.setMnemonicParsing(false);
        more.setId("requestSettings");
        more.getStyleClass().add("flat");
        commands.get(CommandId.OWN_HEADERS).attachTo(own);
        commands.get(CommandId.ENVIRONMENT_HEADERS).attachTo(environment);
        commands.get(CommandId.REQUEST_SETTINGS).attachTo(more);
        Runnable mark = () -> {
            own.setSelected(editsOwn());
            environment.setSelected(!editsOwn());
        };
        List.of(own.selectedProperty(), environment.selectedProperty(), showsOwn, state.tabs.currentProperty())
                .forEach(changing -> changing.subscribe(now -> mark.run()));
        state.environments
                .resolvedProperty()
                .map(resolved -> resolved.environment().name())
                .subscribe(name -> environment.setText(Messages.text(
                        Environment.DEFAULT_NAME.equals(name) ? "headers.all" : "headers.environment", name)));
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox bar = Views.styled(new HBox(own, environment, gap, more), "headers-bar");
        frame.setTop(bar);
        state.workspace.isOpen().subscribe((before, now) -> followTab());
        state.tabs.currentProperty().subscribe(tab -> followTab());
        showsOwn.subscribe((before, now) -> show());
    }

    /** Until the user chooses: outside a workspace there is one request, whose headers the schema needs too. */
    private void followTab() {
        if (!chosen) {
            showsOwn.set(state.workspace.isOpen().getValue()
                    || !state.tabs.current().settings().get().isEmpty());
        }
        show();
    }

    private void show() {
        boolean own = editsOwn();
        if (own && inherited == null) {
            inherited = new InheritedHeaders(state, frame.heightProperty());
        }
        frame.setCenter(editor());
        frame.setBottom(own ? inherited : null);
    }

    /** A script has no headers, so beside one the pane has the environment's. */
    private boolean editsOwn() {
        return showsOwn.get() && !state.tabs.current().isPlainText();
    }

    private CodeEditor editor() {
        if (editsOwn()) {
            return ownEditors.of(state.tabs.current());
        }
        if (environmentEditor == null) {
            environmentEditor = editorOf("headers", state.connection.headers());
            Commands.claim(environmentEditor, CommandId.SAVE, saveEnvironment);
        }
        return environmentEditor;
    }

    private CodeEditor editorOf(String id, TextBuffer lines) {
        CodeEditor editor = new CodeEditor(id, lines, HeaderLines::highlight, state.threads);
        editor.setMinHeight(0);
        state.placeholders.describeIn(editor);
        Autocomplete.install(
                editor,
                "{.$",
                (text, caret) -> {
                    PlaceholderValues meanings = state.placeholders.in(text);
                    return () -> meanings.proposals(text, caret).orElse(List.of());
                },
                state.threads);
        return editor;
    }

    private void check() {
        check(state.connection.headers(), checking);
        check(state.ownHeaders.of(state.tabs.current()).lines(), checkingOwn);
    }

    private void check(TextBuffer headers, LatestTask task) {
        String text = headers.text();
        PlaceholderValues meanings = state.placeholders.in(text);
        task.submit(
                () -> {
                    List<String> lines = text.lines().toList();
                    return Stream.concat(
                                    HeaderLines.read(text).errors().stream(),
                                    meanings.marks(text).stream()
                                            .filter(mark -> !lines.get(mark.line() - 1)
                                                    .strip()
                                                    .startsWith("#")))
                            .toList();
                },
                headers.marks()::set);
    }
}
