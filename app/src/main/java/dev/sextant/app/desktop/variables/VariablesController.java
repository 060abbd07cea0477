package dev.sextant.app.desktop.variables;

import dev.sextant.app.desktop.code.CodeEditor;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Threads;
import javafx.scene.layout.BorderPane;

/** Shows the variables of the tab in front. */
public final class VariablesController {
    private final BorderPane root = new BorderPane();
    private final PerTab<Parts> parts;

    private record Parts(VariablesModel model, CodeEditor editor) {
        void dispose() {
            model.dispose();
            editor.dispose();
        }
    }

    public VariablesController(TabsModel tabs, Threads threads) {
        parts = new PerTab<>(
                tabs,
                tab -> new Parts(
                        new VariablesModel(tab.variables(), threads),
                        new CodeEditor("variables", tab.variables(), JsonColours::highlight, threads)),
                Parts::dispose);
        parts.currentProperty().subscribe(current -> root.setCenter(current.editor()));
    }

    public void addTo(Shell shell) {
        shell.addPane(
                Shell.Side.BELOW,
                SidePane.of("variables", root, () -> parts.current().editor().focus()),
                "Shortcut+3");
    }
}
