package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.state.runs.RunModel;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** What is around every view of a result: notices, the filter and Export above it, and the footer below. */
final class ResultFrame {
    private static final double ROOM_FOR_PROMPT = 175;

    private final Commands commands;
    private final ObservableValue<TabResultViews> tab;
    private final ObservableValue<ResultViewKind> viewKind;
    private final Parent root;
    private Subscription typing = Subscription.EMPTY;
    private @Nullable Notice explained;

    @FXML
    private VBox frame;

    @FXML
    private NoticeView failure;

    @FXML
    private NoticeView hint;

    @FXML
    private Label advice;

    @FXML
    private Hyperlink errorLine;

    @FXML
    private Node resultBar;

    @FXML
    private HBox tools;

    @FXML
    private TextField filter;

    @FXML
    private Label filterError;

    @FXML
    private MenuButton export;

    @FXML
    private MenuButton more;

    @FXML
    private SplitPane split;

    @FXML
    private BorderPane content;

    ResultFrame(
            ObservableValue<TabResultViews> tab,
            ObservableValue<ResultViewKind> viewKind,
            ObservableValue<String> environment,
            Commands commands,
            IntegerProperty pageLimit) {
        this.commands = commands;
        this.tab = tab;
        this.viewKind = viewKind;
        root = Views.load(this, "result.fxml");
        frame.getChildren().add(new ResultFooter(tab, viewKind, environment, commands, pageLimit).root());
        Stream.of(CommandId.EXPORT_RESULT, CommandId.EXPORT_CSV, CommandId.EXPORT_LINES)
                .map(commands::item)
                .forEach(export.getItems()::add);
        Stream.of(CommandId.COMPARE_PREVIOUS, CommandId.PIN_RESULT, CommandId.COMPARE_PINNED)
                .map(commands::item)
                .forEach(more.getItems()::add);
        errorLine.setOnAction(event -> commands.run(CommandId.ERRORS));
        filter.setOnKeyPressed(this::keyInFilter);
        filter.promptTextProperty()
                .bind(filter.widthProperty()
                        .map(width -> Messages.text(
                                width.doubleValue() < ROOM_FOR_PROMPT ? "filter.prompt.short" : "filter.prompt")));
        filterError
                .textProperty()
                .bind(tab.flatMap(views -> views.filteredResult().error()).map(Messages::shortened));
        Views.showWhile(filterError, filterError.textProperty().isNotEmpty());
        Commands.claim(root, CommandId.FIND, this::focusFilter);
        Commands.claim(filter, CommandId.FIND, () -> {
            if (viewKind.getValue() == ResultViewKind.JSON) {
                tab.getValue().jsonPane().find();
            }
        });
        tab.subscribe(views -> {
            typing.unsubscribe();
            StringProperty typed = views.filteredResult().typed();
            typing = Subscription.combine(
                    typed.subscribe(filter::setText), filter.textProperty().subscribe(typed::set));
            explained = null;
            arrange();
        });
        viewKind.subscribe((old, now) -> arrange());
        ObservableValue<RunModel> run = tab.map(TabResultViews::run);
        Stream.of(
                        run.flatMap(RunModel::state),
                        run.flatMap(RunModel::shown),
                        run.flatMap(RunModel::failure),
                        run.flatMap(RunModel::advice),
                        run.flatMap(RunModel::progress),
                        run.flatMap(RunModel::interruption),
                        run.flatMap(each -> each.paging().status()),
                        run.flatMap(each -> each.events().counts()))
                .forEach(part -> part.subscribe((old, now) -> arrange()));
    }

    Parent root() {
        return root;
    }

    void focusFilter() {
        filter.requestFocus();
        filter.selectAll();
    }

    private void keyInFilter(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            filter.clear();
        } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DOWN) {
            tab.getValue().view(viewKind.getValue()).focus();
        }
    }

    private void arrange() {
        TabResultViews views = tab.getValue();
        RunModel run = views.run();
        ResultView view = views.view(viewKind.getValue());
        content.setCenter(view.root());
        if (!tools.getChildren().equals(view.tools())) {
            tools.getChildren().setAll(view.tools());
        }
        Views.show(tools, !view.tools().isEmpty());
        boolean hasEvents = run.events().counts().getValue().received() > 0;
        // While a run is under way the bar stays, so that nothing jumps between one result and the next.
        Views.show(
                resultBar,
                run.shown().getValue() != null
                        || hasEvents
                        || run.state().getValue().isActive());
        Node list = hasEvents && viewKind.getValue().showsOneEvent()
                ? views.events().root()
                : null;
        split.getItems().removeIf(item -> !item.equals(content) && !item.equals(list));
        if (list != null && split.getItems().size() == 1) {
            split.getItems().add(0, list);
            split.setDividerPositions(0.4);
        }
        explain(run);
    }

    private void explain(RunModel run) {
        Notice notice = ResultNotices.of(run, viewKind.getValue(), commands);
        // Drawn again with each event, a notice's buttons would go from under the pointer.
        if (notice == null
                || explained == null
                || !notice.title().equals(explained.title())
                || !notice.detail().equals(explained.detail())) {
            boolean failed = notice != null && notice.tone() == Notice.Tone.FAILURE;
            failure.show(failed ? notice : null);
            hint.show(failed ? null : notice);
        }
        explained = notice;
        advice.setText(Messages.shortened(ResultNotices.advice(run)));
        Views.show(advice, !advice.getText().isEmpty());
        errorLine.setText(ResultNotices.errors(run));
        Views.show(errorLine, !errorLine.getText().isEmpty());
    }
}
