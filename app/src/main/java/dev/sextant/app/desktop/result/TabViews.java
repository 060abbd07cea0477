package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.events.ChartPane;
import dev.sextant.app.desktop.events.EventList;
import dev.sextant.app.desktop.json.JsonPane;
import dev.sextant.app.desktop.reading.Kit;
import dev.sextant.app.desktop.reading.Reading;
import dev.sextant.app.desktop.reading.ResultView;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.table.TableModel;
import dev.sextant.app.desktop.table.TablePane;
import dev.sextant.app.desktop.tree.TreePane;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The views of one tab's result, each made when it is first needed. They keep their folds, order and scrolling. */
final class TabViews {
    private final Reading reading;
    private final Kit kit;
    private final Map<Look, ResultView> views = new EnumMap<>(Look.class);
    private @Nullable TableModel table;
    private @Nullable EventList events;

    TabViews(RunModel run, Kit kit) {
        this.reading = new Reading(run);
        this.kit = kit;
    }

    Reading reading() {
        return reading;
    }

    RunModel run() {
        return reading.run();
    }

    ResultView view(Look look) {
        return views.computeIfAbsent(look, key -> switch (look) {
            case JSON -> new JsonPane(reading, kit);
            case TREE -> new TreePane(reading, kit);
            case TABLE -> new TablePane(table(), kit);
            case CHART -> new ChartPane(reading, kit);
        });
    }

    JsonPane jsonPane() {
        return (JsonPane) view(Look.JSON);
    }

    TablePane tablePane() {
        return (TablePane) view(Look.TABLE);
    }

    TableModel table() {
        table = table == null ? new TableModel(reading, kit.threads()) : table;
        return table;
    }

    EventList events() {
        events = events == null ? new EventList(run()) : events;
        return events;
    }
}
