package dev.sextant.app.desktop.results.events;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.FilteredResult;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.client.json.JsonValue;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Chart view: one numeric field of the listed events, over the time of their arrival. */
public final class ChartPane implements ResultView {
    private final RunModel run;
    private final LinePlot plot = new LinePlot();
    private final NoticeView none = new NoticeView();
    private final Label figures = Views.label("", "chart-figures");
    private final VBox root = new VBox(figures, new StackPane(plot, none));
    private final MenuButton fields = new MenuButton();
    private final RefreshTask<ChartSeries> refresh;
    private List<Object> chosen = List.of();
    private List<List<Object>> offered = List.of();

    public ChartPane(FilteredResult filteredResult, ResultViewContext viewContext) {
        run = filteredResult.run();
        refresh = new RefreshTask<>(viewContext.threads(), this::show, filteredResult::report);
        VBox.setVgrow(root.getChildren().get(1), Priority.ALWAYS);
        root.setMinSize(0, 0);
        figures.setId("chartFigures");
        fields.setId("chartField");
        fields.setMnemonicParsing(false);
        fields.setAccessibleText(Messages.text("chart.field"));
        fields.getStyleClass().add("chooser");
        Views.whileShown(root, run.events().listed(), this::follow);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void focus() {
        plot.requestFocus();
    }

    @Override
    public List<Node> tools() {
        return List.of(fields);
    }

    @Override
    public ObservableValue<String> status() {
        return new SimpleStringProperty("");
    }

    @Override
    public Optional<JsonValue> selected() {
        return Optional.empty();
    }

    private void follow(@Nullable List<ReceivedResponse> events) {
        List<Object> wanted = chosen;
        if (events == null || events.isEmpty()) {
            refresh.cancel();
            show(null);
        } else {
            refresh.soon(() -> ChartSeries.of(events, wanted));
        }
    }

    private void show(@Nullable ChartSeries series) {
        boolean drawn = series != null && !series.points().isEmpty();
        plot.show(series);
        none.show(
                series == null || drawn
                        ? null
                        : Notice.hint(Messages.text("chart.none"), Messages.text("chart.none.detail")));
        Views.show(fields, drawn);
        figures.setText("");
        if (series == null || !drawn) {
            return;
        }
        chosen = chosen.isEmpty() ? series.field() : chosen;
        fields.setText(ChartSeries.nameOf(series.field()));
        figures.setText(Messages.text(
                "chart.figures",
                series.latest().text(),
                series.lowest().text(),
                series.highest().text()));
        if (!series.fields().equals(offered) && !fields.isShowing()) {
            offered = series.fields();
            fields.getItems().setAll(offered.stream().map(this::item).toList());
        }
    }

    private MenuItem item(List<Object> field) {
        return Views.menuItem(ChartSeries.nameOf(field), () -> {
            chosen = field;
            follow(run.events().listed().getValue());
        });
    }
}
