package dev.sextant.app.desktop.problems;

import dev.sextant.app.desktop.code.Finding;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.toolkit.Lists;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.NoticeView;
import dev.sextant.app.desktop.toolkit.Views;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;

/** The Problems pane. */
public final class ProblemsController {
    private final ProblemsModel model;
    private final Parent root;

    @FXML
    private ListView<Problem> problems;

    @FXML
    private NoticeView none;

    public ProblemsController(ProblemsModel model) {
        this.model = model;
        root = Views.load(this, "problems.fxml");
        none.show(Notice.hint(Messages.text("problems.none"), Messages.text("problems.none.detail")));
        problems.setItems(model.problems());
        Lists.draw(problems, ProblemsController::draw);
    }

    public void addTo(Shell shell) {
        Lists.onChosen(problems, problem -> {
            shell.commands().run(problem.pane());
            problem.buffer().reveal(problem.mark().start(), problem.mark().end());
        });
        shell.addPane(
                Shell.Side.BELOW,
                SidePane.of(CommandId.PROBLEMS, root, problems::requestFocus)
                        .counting(Bindings.size(model.problems())));
    }

    private static Node draw(Problem problem) {
        Label place = Views.rigid(Views.label(problem.place(), "finding-place"));
        return new Finding(
                problem.mark().severity(),
                Views.label(Messages.shortened(problem.mark().message()), "finding-message"),
                place);
    }
}
