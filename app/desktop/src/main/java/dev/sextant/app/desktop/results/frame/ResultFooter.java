package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.state.runs.EventLog;
import dev.sextant.app.desktop.state.runs.PagingModel;
import dev.sextant.app.desktop.state.runs.RunModel;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;

/** The line under a result: how much there is, with the buttons for further pages or for a subscription. */
final class ResultFooter {
    private static final List<Integer> PAGE_LIMITS = List.of(10, 100, 1_000, Integer.MAX_VALUE);

    private final ObservableValue<TabResultViews> tab;
    private final ObservableValue<ResultViewKind> viewKind;
    private final ObservableValue<String> viewStatus;
    private final ObservableValue<String> environment;
    private final Parent root;

    @FXML
    private Label resultEnvironment;

    @FXML
    private Label resultFooter;

    @FXML
    private Button addPaging;

    @FXML
    private Button nextPage;

    @FXML
    private SplitMenuButton allPages;

    @FXML
    private Button stopPaging;

    @FXML
    private Node eventButtons;

    @FXML
    private ToggleButton pauseEvents;

    @FXML
    private ToggleButton followEvents;

    @FXML
    private ToggleButton recordEvents;

    @FXML
    private Button clearEvents;

    ResultFooter(
            ObservableValue<TabResultViews> tab,
            ObservableValue<ResultViewKind> viewKind,
            ObservableValue<String> environment,
            Commands commands,
            IntegerProperty pageLimit) {
        this.tab = tab;
        this.viewKind = viewKind;
        this.environment = environment;
        root = Views.load(this, "footer.fxml");
        // Not one flatMap inside another: that subscribes anew during a change, and JavaFX then loses the next one.
        viewStatus = Bindings.createObjectBinding(() -> tab.getValue().view(viewKind.getValue()), tab, viewKind)
                .flatMap(ResultView::status);
        Map.<CommandId, ButtonBase>of(
                        CommandId.ADD_PAGING,
                        addPaging,
                        CommandId.NEXT_PAGE,
                        nextPage,
                        CommandId.ALL_PAGES,
                        allPages,
                        CommandId.PAUSE_EVENTS,
                        pauseEvents,
                        CommandId.FOLLOW_EVENTS,
                        followEvents,
                        CommandId.RECORD_EVENTS,
                        recordEvents,
                        CommandId.CLEAR_EVENTS,
                        clearEvents)
                .forEach((id, button) -> {
                    Command command = commands.get(id);
                    command.attachTo(button);
                    // A toggle has changed its own state by now, whether or not the command then does.
                    button.setOnAction(event -> {
                        leave(button, commands);
                        command.run();
                        draw();
                    });
                });
        commands.get(CommandId.STOP).attachTo(stopPaging);
        stopPaging.addEventFilter(ActionEvent.ACTION, event -> leave(stopPaging, commands));
        addPaging.getTooltip().setText(Messages.text("pages.lacking.detail"));
        offerLimits(pageLimit);
        ObservableValue<RunModel> run = tab.map(TabResultViews::run);
        ObservableValue<EventLog> events = run.map(RunModel::events);
        Stream.of(
                        viewStatus,
                        environment,
                        run.flatMap(RunModel::environment),
                        run.flatMap(RunModel::state),
                        run.flatMap(RunModel::sent),
                        run.flatMap(RunModel::recording),
                        run.flatMap(each -> each.paging().status()),
                        events.flatMap(EventLog::counts),
                        events.flatMap(EventLog::listed).map(List::size),
                        events.flatMap(EventLog::paused),
                        events.flatMap(EventLog::following))
                .forEach(part -> part.subscribe(now -> draw()));
    }

    Parent root() {
        return root;
    }

    /** A button for pages goes away when it is used, and the focus would fall to whatever comes first in the window. */
    private void leave(ButtonBase button, Commands commands) {
        if (root.equals(button.getParent())) {
            commands.run(viewKind.getValue().id());
        }
    }

    private void offerLimits(IntegerProperty pageLimit) {
        ToggleGroup group = new ToggleGroup();
        for (int limit : PAGE_LIMITS) {
            RadioMenuItem item = new RadioMenuItem(
                    limit == Integer.MAX_VALUE ? Messages.text("pages.noLimit") : Messages.text("pages.limit", limit));
            item.setToggleGroup(group);
            item.setSelected(limit == pageLimit.get());
            item.setOnAction(event -> {
                pageLimit.set(limit);
                allPages.fire();
            });
            allPages.getItems().add(item);
        }
    }

    private void draw() {
        RunModel run = tab.getValue().run();
        PagingModel.Phase phase = run.paging().status().getValue().phase();
        String ranOn = run.environment().getValue();
        boolean elsewhere = !ranOn.equals(environment.getValue());
        resultEnvironment.setText(ranOn);
        resultEnvironment
                .getTooltip()
                .setText(Messages.text(elsewhere ? "result.ranElsewhere" : "result.ranOn", ranOn));
        Views.state(resultEnvironment, "elsewhere", elsewhere);
        Views.show(addPaging, phase == PagingModel.Phase.LACKING);
        Views.show(nextPage, phase.canGoOn());
        Views.show(allPages, phase.canGoOn());
        Views.show(stopPaging, phase == PagingModel.Phase.FETCHING);
        Views.show(eventButtons, run.isSubscription());
        pauseEvents.setSelected(run.events().paused().get());
        followEvents.setSelected(run.events().following().get());
        recordEvents.setSelected(run.recording().getValue() != null);
        resultFooter.setText(Stream.of(
                        run.isSubscription()
                                ? ResultSummary.events(
                                        run,
                                        !tab.getValue()
                                                .filteredResult()
                                                .filter()
                                                .getValue()
                                                .isEmpty())
                                : viewStatus.getValue(),
                        ResultSummary.pages(run.paging().status().getValue()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · ")));
        Views.show(
                root,
                run.isSubscription()
                        || run.state().getValue().isActive()
                        || run.failure().getValue() != null
                        || run.shown().getValue() != null);
    }
}
