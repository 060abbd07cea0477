package dev.sextant.app.desktop.authoring.problems;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.editor.ProblemRow;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.tabs.ProblemsModel;
import dev.sextant.app.desktop.state.tabs.TabProblem;
import dev.sextant.core.error.Severity;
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
    private ListView<TabProblem> problems;

    @FXML
    private NoticeView none;

    public ProblemsController(ProblemsModel model) {
        this.model = model;
        root = Views.load(this, "problems.fxml");
        none.show(Notice.hint(Messages.text("problems.none"), Messages.text("problems.none.detail")));
        problems.setItems(model.problems());
        ListViews.draw(problems, ProblemsController::draw);
    }

    public void addTo(Shell shell) {
        ListViews.onChosen(problems, problem -> {
            shell.commands().run(problem.pane());
            problem.buffer().reveal(problem.mark().start(), problem.mark().end());
        });
        shell.addPane(
                Shell.Side.BELOW,
                SidePane.of(CommandId.PROBLEMS, root, problems::requestFocus)
                        .counting(Bindings.size(model.problems()))
                        .warningWhile(Bindings.createBooleanBinding(
                                () -> model.problems().stream()
                                        .noneMatch(each -> each.mark().severity() == Severity.ERROR),
                                model.problems())));
    }

    private static Node draw(TabProblem problem) {
        Label place = Views.rigid(Views.label(problem.place(), "problem-location"));
        return new ProblemRow(
                problem.mark().severity(),
                Views.label(Messages.shortened(problem.mark().message()), "problem-message"),
                place);
    }
}
