package dev.sextant.app.desktop.result;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.compare.CompareController;
import dev.sextant.app.desktop.events.EventList;
import dev.sextant.app.desktop.json.JsonPane;
import dev.sextant.app.desktop.reading.Kit;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.shell.PaneStack;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.status.Jobs;
import dev.sextant.app.desktop.table.TablePane;
import dev.sextant.app.desktop.tabs.PerTab;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.desktop.tree.TreePane;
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

/** The panes that show a result. They share one frame, which moves to the pane that is in front. */
public final class ResultController {
    /** Panes that follow a run too, so that there is no reason to leave them when one starts. */
    private static final Set<CommandId> FOLLOWING = Set.of(CommandId.DIFF, CommandId.DETAILS);

    private final PerTab<RunModel> runs;
    private final ObservableValue<String> environment;
    private final Prompts prompts;
    private final Jobs jobs;
    private final Kit kit;
    private final PerTab<TabViews> views;
    private final ObjectProperty<Look> look = new SimpleObjectProperty<>(Look.JSON);
    private final Map<Look, SidePane> panes = new EnumMap<>(Look.class);

    public ResultController(
            TabsModel tabs,
            PerTab<RunModel> runs,
            ObservableValue<String> environment,
            Kit kit,
            Prompts prompts,
            Jobs jobs) {
        this.runs = runs;
        this.environment = environment;
        this.kit = kit;
        this.prompts = prompts;
        this.jobs = jobs;
        views = new PerTab<>(tabs, tab -> new TabViews(runs.of(tab), kit), closed -> {});
    }

    public void addTo(Shell shell) {
        PaneStack stack = shell.stack(Shell.Side.RIGHT);
        Views.style(stack, ResultController.class, "results.css");
        Views.style(stack, JsonPane.class, "json.css");
        Views.style(stack, TreePane.class, "tree.css");
        Views.style(stack, TablePane.class, "table.css");
        Views.style(stack, EventList.class, "events.css");
        Views.style(stack, ErrorsController.class, "findings.css");
        Map<Look, StackPane> holders = new EnumMap<>(Look.class);
        for (Look each : Look.values()) {
            holders.put(each, addPane(shell, each));
        }
        new ErrorsController(runs, this::reveal).addTo(shell);
        new TraceController(runs, this::reveal, kit.threads()).addTo(shell);
        new CompareController(runs, this::reveal, jobs, kit).addTo(shell);
        ResultCommands actions = new ResultCommands(views.currentProperty(), look, kit, prompts, jobs);
        actions.addTo(shell);
        ResultFrame frame =
                new ResultFrame(views.currentProperty(), look, environment, kit.commands(), actions.pageLimit());
        holders.forEach((each, holder) -> holder.parentProperty().subscribe(parent -> {
            if (parent != null) {
                look.set(each);
                holder.getChildren().setAll(frame.root());
            }
        }));
        kit.commands().add(Command.of(CommandId.FILTER_RESULT, () -> {
            bringForward(stack);
            frame.focusFilter();
        }));
        follow(stack);
    }

    private StackPane addPane(Shell shell, Look each) {
        StackPane holder = new StackPane();
        holder.setMinSize(0, 0);
        SidePane pane = SidePane.of(each.id(), holder, () -> {
            // A view gets into the scene with the skin of the split pane around it.
            holder.applyCss();
            views.current().view(each).focus();
        });
        if (each == Look.CHART) {
            pane = pane.availableWhile(runs.currentProperty()
                    .flatMap(RunModel::sent)
                    .map(choice -> choice.kind() == OperationKind.SUBSCRIPTION)
                    .orElse(false));
        }
        panes.put(each, pane);
        shell.addPane(Shell.Side.RIGHT, pane);
        return holder;
    }

    private void follow(PaneStack stack) {
        ObservableValue<RunModel> run = runs.currentProperty();
        SummaryView summary = new SummaryView(stack);
        Stream.of(
                        run,
                        run.flatMap(RunModel::state),
                        run.flatMap(RunModel::shown),
                        run.flatMap(each -> each.events().counts()))
                .forEach(part -> part.subscribe(now -> summary.show(Summary.of(runs.current()))));
        run.flatMap(RunModel::state).subscribe((old, state) -> {
            if (state == RunModel.State.FAILED
                    || (state == RunModel.State.WAITING && FOLLOWING.stream().noneMatch(stack::shows))) {
                bringForward(stack);
            }
        });
    }

    private void bringForward(PaneStack stack) {
        SidePane last = requireNonNull(panes.get(look.get()));
        stack.show(last.available().getValue() ? last : requireNonNull(panes.get(Look.JSON)));
    }

    private void reveal(JsonValue value) {
        kit.commands().run(Look.JSON.id());
        views.current().jsonPane().reveal(value);
    }
}
