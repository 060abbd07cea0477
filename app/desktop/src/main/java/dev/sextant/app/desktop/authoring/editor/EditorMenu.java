package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.editor.CodeEditor;
import java.util.List;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;

/** The editor's context menu: some of the window's commands, for the place that was clicked. */
final class EditorMenu {
    private static final List<List<CommandId>> GROUPS = List.of(
            List.of(CommandId.QUICK_FIX, CommandId.DEFINITION, CommandId.USAGES, CommandId.RENAME),
            List.of(CommandId.CUT, CommandId.COPY, CommandId.PASTE),
            List.of(CommandId.FORMAT));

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
            for (List<CommandId> group : GROUPS) {
                if (!menu.getItems().isEmpty()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                group.forEach(id -> menu.getItems().add(commands.item(id)));
            }
            menu.show(area, event.getScreenX(), event.getScreenY());
        });
    }
}
