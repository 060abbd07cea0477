package dev.sextant.app.desktop.editor;

import dev.sextant.app.desktop.code.CodeEditor;
import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The strip of tabs over the editor of the one in front. Each tab keeps its own editor, and so its own undo. */
public final class EditorController {
    private final EditorModel model;
    private final PerTab<CodeEditor> editors;
    private final Parent root;

    @FXML
    private BorderPane frame;

    @FXML
    private HBox strip;

    @FXML
    private Button format;

    @FXML
    private NoticeView notice;

    public EditorController(TabsModel tabs, Node tabStrip, Threads threads) {
        model = new EditorModel(tabs);
        editors = new PerTab<>(
                tabs,
                tab -> new CodeEditor("operation", tab.operation(), GraphQlColours::highlight, threads),
                CodeEditor::dispose);
        root = Views.load(this, "editor.fxml");
        strip.getChildren().add(0, tabStrip);
        model.notice().subscribe(notice::show);
        editors.currentProperty().subscribe(editor -> {
            frame.setCenter(editor);
            editor.focus();
        });
    }

    public void addTo(Shell shell) {
        shell.setEditor(root);
        shell.commands()
                .add(Command.of("format", MenuGroup.OPERATION_TEXT, model::format)
                        .withKeys("Shortcut+Shift+P", "Shift+Alt+F"))
                .attachTo(format);
        shell.commands()
                .add(Command.of("editor", MenuGroup.VIEW_PANES, this::focus).withKeys("Shortcut+2"));
    }

    /** The editor of the tab in front. */
    public CodeEditor editor() {
        return editors.current();
    }

    public void focus() {
        editor().focus();
    }
}
