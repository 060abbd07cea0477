package dev.sextant.app.desktop.editor;

import dev.sextant.app.desktop.code.CodeEditor;
import dev.sextant.app.desktop.command.Commands;
import java.util.List;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;

/** The editor's context menu: some of the window's commands, for the place that was clicked. */
final class EditorMenu {
    private static final List<List<String>> GROUPS = List.of(
            List.of("quickFix", "definition", "usages", "rename"), List.of("cut", "copy", "paste"), List.of("format"));

    private EditorMenu() {}

    static void install(CodeEditor editor, Commands commands) {
        CodeArea area = editor.area();
        ContextMenu menu = new ContextMenu();
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            menu.hide();
            if (event.getButton() == MouseButton.SECONDARY) {
                int offset = area.hit(event.getX(), event.getY()).getInsertionIndex();
                if (!editor.selection().touches(offset)) {
                    area.moveTo(offset);
                }
                editor.focus();
            }
        });
        area.setOnContextMenuRequested(event -> {
            menu.getItems().clear();
            for (List<String> group : GROUPS) {
                if (!menu.getItems().isEmpty()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                group.forEach(id -> menu.getItems().add(commands.item(id)));
            }
            menu.show(area, event.getScreenX(), event.getScreenY());
        });
    }
}
