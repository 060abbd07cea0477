package dev.sextant.app.desktop.authoring.variables;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.editor.Autocomplete;
import dev.sextant.app.desktop.platform.editor.CodeEditor;
import dev.sextant.app.desktop.platform.editor.QuickFixList;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.placeholders.PlaceholderAssist;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;

/** Shows the variables of the current tab. */
public final class VariablesController {
    private final BorderPane frame = new BorderPane();
    private final PerTab<Parts> parts;

    private record Parts(VariablesModel model, CodeEditor editor) {
        static Parts of(OperationTab tab, PlaceholderAssist placeholders, Threads threads) {
            VariablesModel model = new VariablesModel(tab, placeholders, threads);
            CodeEditor editor = new CodeEditor("variables", tab.variables(), JsonHighlighter::highlight, threads);
            Autocomplete.install(editor, "\"{.", model::proposals, threads);
            placeholders.describeIn(editor);
            QuickFixList.install(
                    editor, model::fixes, rewrite -> tab.variables().apply(rewrite.document()), threads);
            editor.offer(CodeEditor.Aid.COMMENT, () -> editor.hover().say(Messages.text("variables.noComments")));
            return new Parts(model, editor);
        }

        void dispose() {
            model.dispose();
            editor.dispose();
        }
    }

    public VariablesController(TabsModel tabs, PlaceholderAssist placeholders, Threads threads) {
        parts = new PerTab<>(tabs, tab -> Parts.of(tab, placeholders, threads), Parts::dispose);
        parts.currentProperty().subscribe(current -> frame.setCenter(current.editor()));
    }

    public void addTo(Shell shell) {
        ObservableValue<Boolean> incomplete =
                parts.currentProperty().flatMap(current -> current.model().incomplete());
        Button fill = new Button(Messages.text("variables.fill"));
        fill.setId("fillVariables");
        fill.setFocusTraversable(false);
        Views.showWhile(fill, incomplete);
        shell.commands()
                .add(Command.of(CommandId.FILL_VARIABLES, () -> {
                            shell.commands().run(CommandId.VARIABLES);
                            parts.current().model().fill();
                        })
                        .enabledWhile(incomplete))
                .attachTo(fill);
        StackPane root = Views.styled(new StackPane(frame, fill), "variables-pane");
        shell.addPane(
                Shell.Side.BELOW,
                SidePane.of(
                        CommandId.VARIABLES,
                        root,
                        () -> parts.current().editor().focus()));
    }
}
