package dev.sextant.app.desktop.results.run;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.core.ast.OperationDefinition;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;

/** The Run button, which turns into Stop, and the commands behind it. */
public final class RunController {
    private final TabsModel tabs;
    private final PerTab<RunModel> runs;
    private final Parent root;

    @FXML
    private Button run;

    @FXML
    private Button stop;

    public RunController(TabsModel tabs, PerTab<RunModel> runs) {
        this.tabs = tabs;
        this.runs = runs;
        root = Views.load(this, "run.fxml");
        tabs.currentProperty().flatMap(OperationTab::analysis).subscribe(analysis -> nameOperation());
        tabs.currentProperty().flatMap(tab -> tab.operation().caretProperty()).subscribe(caret -> nameOperation());
    }

    public void addTo(Shell shell) {
        ObservableValue<Boolean> active = runs.currentProperty()
                .flatMap(current -> current.polling()
                        .flatMap(polling -> current.state().map(state -> polling || state.isActive())));
        shell.commands().add(Command.of(CommandId.RUN, () -> start(shell))).attachTo(run);
        shell.commands()
                .add(Command.of(CommandId.STOP, () -> runs.current().stop()).enabledWhile(active))
                .attachTo(stop);
        run.visibleProperty().bind(active.map(on -> !on));
        stop.visibleProperty().bind(active);
        shell.addToToolbar(root);
    }

    private void start(Shell shell) {
        // A value that is being typed in the builder is written when its field loses the focus.
        if (root.getScene().getFocusOwner() instanceof TextField && !shell.isResultMaximized()) {
            shell.commands().run(CommandId.EDITOR);
        }
        runs.current().run();
    }

    private void nameOperation() {
        OperationTab tab = tabs.current();
        run.setText(tab.analysis()
                .getValue()
                .operationAt(tab.operation().caret())
                .map(OperationDefinition::name)
                .map(name -> Messages.text("run.named", name.value()))
                .orElse(Messages.text("command.run")));
    }
}
