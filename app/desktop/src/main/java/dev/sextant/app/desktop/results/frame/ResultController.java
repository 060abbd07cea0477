package dev.sextant.app.desktop.results.frame;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.PaneStack;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.compare.CompareController;
import dev.sextant.app.desktop.results.events.EventList;
import dev.sextant.app.desktop.results.json.JsonPane;
import dev.sextant.app.desktop.results.table.TablePane;
import dev.sextant.app.desktop.results.tree.TreePane;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.ast.OperationKind;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;

/** The panes that show a result. They share one frame, which moves to the selected pane. */
public final class ResultController {
    /** Panes that follow a run too, so that there is no reason to leave them when one starts. */
    private static final Set<CommandId> FOLLOWING = Set.of(CommandId.DIFF, CommandId.DETAILS);

    private final AppState state;
    private final ObservableValue<String> environment;
    private final ResultViewContext viewContext;
    private final PerTab<TabResultViews> views;
    private final ObjectProperty<ResultViewKind> viewKind = new SimpleObjectProperty<>(ResultViewKind.JSON);
    private final Map<ResultViewKind, SidePane> panes = new EnumMap<>(ResultViewKind.class);

    public ResultController(AppState state, ObservableValue<String> environment, ResultViewContext viewContext) {
        this.state = state;
        this.environment = environment;
        this.viewContext = viewContext;
        views = new PerTab<>(state.tabs, tab -> new TabResultViews(state.runs.of(tab), viewContext), closed -> {});
    }

    public void addTo(Shell shell) {
        PaneStack stack = shell.stack(Shell.Side.RIGHT);
        Views.style(stack, ResultController.class, "results.css");
        Views.style(stack, JsonPane.class, "json.css");
        Views.style(stack, TreePane.class, "tree.css");
        Views.style(stack, TablePane.class, "table.css");
        Views.style(stack, EventList.class, "events.css");
        Views.style(stack, ErrorsController.class, "errors.css");
        Map<ResultViewKind, StackPane> holders = new EnumMap<>(ResultViewKind.class);
        for (ResultViewKind each : ResultViewKind.values()) {
            holders.put(each, addPane(shell, each));
        }
        new ErrorsController(state.runs, this::reveal).addTo(shell);
        new TraceController(state.runs, this::reveal, viewContext.threads()).addTo(shell);
        new CompareController(state.runs, this::reveal, state.jobs, viewContext).addTo(shell);
        ResultCommands actions =
                new ResultCommands(views.currentProperty(), viewKind, viewContext, state.prompts, state.jobs);
        actions.addTo(shell);
        ResultFrame frame = new ResultFrame(
                views.currentProperty(), viewKind, environment, viewContext.commands(), actions.pageLimit());
        holders.forEach((each, holder) -> holder.parentProperty().subscribe(parent -> {
            if (parent != null) {
                viewKind.set(each);
                holder.getChildren().setAll(frame.root());
            }
        }));
        viewContext.commands().add(Command.of(CommandId.FILTER_RESULT, () -> {
            bringForward(stack);
            frame.focusFilter();
        }));
        follow(stack);
    }

    private StackPane addPane(Shell shell, ResultViewKind each) {
        StackPane holder = new StackPane();
        holder.setMinSize(0, 0);
        SidePane pane = SidePane.of(each.id(), holder, () -> {
            // A view gets into the scene with the skin of the split pane around it.
            holder.applyCss();
            views.current().view(each).focus();
        });
        if (each == ResultViewKind.CHART) {
            pane = pane.availableWhile(state.runs
                    .currentProperty()
                    .flatMap(RunModel::sent)
                    .map(choice -> choice.kind() == OperationKind.SUBSCRIPTION)
                    .orElse(false));
        }
        panes.put(each, pane);
        shell.addPane(Shell.Side.RIGHT, pane);
        return holder;
    }

    private void follow(PaneStack stack) {
        ObservableValue<RunModel> run = state.runs.currentProperty();
        ResultSummaryView summary = new ResultSummaryView(stack);
        Stream.of(
                        run,
                        run.flatMap(RunModel::state),
                        run.flatMap(RunModel::shown),
                        run.flatMap(each -> each.events().counts()))
                .forEach(part -> part.subscribe(now -> summary.show(ResultSummary.of(state.runs.current()))));
        run.flatMap(RunModel::state).subscribe((old, now) -> {
            if ((now == RunModel.RunState.FAILED
                            && !state.runs.current().polling().getValue())
                    || (now == RunModel.RunState.WAITING && FOLLOWING.stream().noneMatch(stack::shows))) {
                bringForward(stack);
            }
        });
    }

    private void bringForward(PaneStack stack) {
        SidePane last = requireNonNull(panes.get(viewKind.get()));
        stack.show(last.available().getValue() ? last : requireNonNull(panes.get(ResultViewKind.JSON)));
    }

    private void reveal(JsonValue value) {
        viewContext.commands().run(ResultViewKind.JSON.id());
        views.current().jsonPane().reveal(value);
    }
}
