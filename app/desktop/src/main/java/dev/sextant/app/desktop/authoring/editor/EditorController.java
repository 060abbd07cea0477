package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.editor.CodeCommands;
import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.core.language.SchemaCoordinate;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The tab strip and the current tab's editor. Each tab keeps its own editor, and so its own undo history. */
public final class EditorController {
    /** Below this width, the strip's buttons show icons instead of text, and leave the room to the tabs. */
    private static final double ROOM_FOR_WORDS = 440;

    private final EditorModel model;
    private final PerTab<OperationEditor> editors;
    private final Parent root;

    @FXML
    private BorderPane frame;

    @FXML
    private HBox strip;

    @FXML
    private Button format;

    @FXML
    private NoticeView notice;

    /** Creates the editors; {@code docs} shows the page of a schema element, and {@code importing} imports a tab's text. */
    public EditorController(
            TabsModel tabs,
            TabFiles files,
            Node tabStrip,
            Shell shell,
            Consumer<SchemaCoordinate> docs,
            Consumer<OperationTab> importing,
            Threads threads) {
        model = new EditorModel(tabs, files, importing);
        Commands commands = shell.commands();
        CrossFileEdits others = new CrossFileEdits(tabs, files, shell::announce);
        editors = new PerTab<>(
                tabs,
                tab -> {
                    OperationEditor editor = new OperationEditor(tab, others, docs, threads);
                    EditorMenu.install(editor.code(), commands);
                    return editor;
                },
                editor -> editor.code().dispose());
        root = Views.load(this, "editor.fxml");
        strip.getChildren().add(0, tabStrip);
        frame.widthProperty()
                .subscribe((before, width) -> Views.state(strip, "narrow", width.doubleValue() < ROOM_FOR_WORDS));
        model.notice().subscribe(notice::show);
        editors.currentProperty().subscribe(editor -> {
            frame.setCenter(editor.code());
            editor.code().focus();
        });
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        shell.setEditor(root);
        commands.add(Command.of(CommandId.FORMAT, model::format)
                        .enabledWhile(editors.currentProperty().map(OperationEditor::isGraphQl)))
                .attachTo(format);
        commands.add(Command.of(CommandId.EDITOR, this::focus));
        commands.add(Command.of(CommandId.DEFINITION, () -> editors.current().goToDefinition()));
        commands.add(Command.of(CommandId.USAGES, () -> editors.current().findUsages()));
        new CodeCommands(shell.root(), this::editor).addTo(commands);
        commands.add(Command.of(CommandId.RENAME, () -> editors.current().rename()));
    }

    /** Adds a control after Format. */
    public void addToStrip(Node control) {
        ((HBox) format.getParent()).getChildren().add(control);
    }

    /** The editor of the current tab. */
    public CodeEditor editor() {
        return editors.current().code();
    }

    public void focus() {
        editor().focus();
    }
}
