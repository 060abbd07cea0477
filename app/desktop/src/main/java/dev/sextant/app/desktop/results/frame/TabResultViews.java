package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.results.events.ChartPane;
import dev.sextant.app.desktop.results.events.EventList;
import dev.sextant.app.desktop.results.json.JsonPane;
import dev.sextant.app.desktop.results.table.TableModel;
import dev.sextant.app.desktop.results.table.TablePane;
import dev.sextant.app.desktop.results.tree.TreePane;
import dev.sextant.app.desktop.results.view.FilteredResult;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.runs.RunModel;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The views of one tab's result, each made when it is first needed. They keep their folds, order and scrolling. */
final class TabResultViews {
    private final FilteredResult filteredResult;
    private final ResultViewContext viewContext;
    private final Map<ResultViewKind, ResultView> views = new EnumMap<>(ResultViewKind.class);
    private @Nullable TableModel table;
    private @Nullable EventList events;

    TabResultViews(RunModel run, ResultViewContext viewContext) {
        this.filteredResult = new FilteredResult(run);
        this.viewContext = viewContext;
    }

    FilteredResult filteredResult() {
        return filteredResult;
    }

    RunModel run() {
        return filteredResult.run();
    }

    ResultView view(ResultViewKind viewKind) {
        return views.computeIfAbsent(viewKind, key -> switch (viewKind) {
            case JSON -> new JsonPane(filteredResult, viewContext);
            case TREE -> new TreePane(filteredResult, viewContext);
            case TABLE -> new TablePane(table(), viewContext);
            case CHART -> new ChartPane(filteredResult, viewContext);
        });
    }

    JsonPane jsonPane() {
        return (JsonPane) view(ResultViewKind.JSON);
    }

    TablePane tablePane() {
        return (TablePane) view(ResultViewKind.TABLE);
    }

    TableModel table() {
        table = table == null ? new TableModel(filteredResult, viewContext.threads()) : table;
        return table;
    }

    EventList events() {
        events = events == null ? new EventList(run()) : events;
        return events;
    }
}
