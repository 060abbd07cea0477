package dev.sextant.app.desktop.results.events;

import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A subscription's events, oldest first. Choosing one shows it; choosing the last follows new ones again. */
public final class EventList {
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

    private final RunModel run;
    private final ListView<ReceivedResponse> list = new ListView<>();
    private boolean copying;

    public EventList(RunModel run) {
        this.run = run;
        Views.name(list, "events", Messages.text("result.eventList"));
        list.setFixedCellSize(26);
        list.setMinHeight(52);
        list.setPlaceholder(Views.label(Messages.text("events.noneListed"), "muted"));
        list.setCellFactory(view -> new EventCell());
        ListViews.keepThumb(list);
        list.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.getDeltaY() > 0) {
                run.events().following().set(false);
            }
        });
        list.addEventFilter(
                MouseEvent.MOUSE_DRAGGED, event -> run.events().following().set(false));
        list.getSelectionModel().selectedItemProperty().subscribe((old, chosen) -> {
            if (!copying && chosen != null) {
                run.events().choose(chosen);
            }
        });
        Views.whileShown(list, run.events().listed(), listed -> copy(listed == null ? List.of() : listed));
        run.shown().subscribe((old, now) -> select());
    }

    public Node root() {
        return list;
    }

    /** Unless it follows, the list stays on the events that it shows while older ones go. */
    private void copy(List<ReceivedResponse> events) {
        copying = true;
        IndexedCell<?> top =
                list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? flow.getFirstVisibleCell() : null;
        ObservableList<ReceivedResponse> items = list.getItems();
        ReceivedResponse first =
                top == null || top.getIndex() < 0 || top.getIndex() >= items.size() ? null : items.get(top.getIndex());
        list.getSelectionModel().clearSelection();
        items.setAll(events);
        if (top != null && first != null && !run.events().following().get() && indexOf(first) != top.getIndex()) {
            list.scrollTo(Math.max(0, indexOf(first)));
        }
        select();
    }

    private void select() {
        copying = true;
        ReceivedResponse shown = run.shown().getValue();
        int index = shown == null ? -1 : indexOf(shown);
        if (index < 0) {
            list.getSelectionModel().clearSelection();
        } else {
            list.getSelectionModel().select(index);
            if (run.events().following().get()) {
                list.scrollTo(index);
                // A list whose items have all been replaced scrolls by a guess, and stops short of the last.
                list.layout();
                ListViews.select(list, index);
            }
        }
        copying = false;
    }

    private int indexOf(ReceivedResponse event) {
        return Collections.binarySearch(list.getItems(), event, Comparator.comparingLong(ReceivedResponse::number));
    }

    /** One set of nodes for each cell, since a fast stream changes every cell ten times a second. */
    private final class EventCell extends ListCell<ReceivedResponse> {
        private final Label number = Views.rigid(Views.label("", "event-number"));
        private final Label time = Views.rigid(Views.label("", "event-time"));
        private final Label gap = Views.rigid(Views.label(Messages.text("events.gap"), "event-gap"));
        private final Label preview = Views.label("", "event-preview");
        private final HBox row = new HBox(number, time, gap, preview);

        EventCell() {
            row.getStyleClass().addAll("event", "mono");
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable ReceivedResponse event, boolean empty) {
            super.updateItem(event, empty);
            setGraphic(empty || event == null ? null : row);
            int index = event == null ? -1 : indexOf(event);
            boolean afterGap =
                    event != null && index > 0 && list.getItems().get(index - 1).gaps() != event.gaps();
            Views.state(this, "gap", afterGap);
            Views.show(gap, afterGap);
            if (event != null) {
                number.setText(String.format(Locale.ROOT, "%5d", event.number()));
                time.setText(TIME.format(event.arrived().atZone(ZoneId.systemDefault())));
                preview.setText(event.preview());
                setAccessibleText(number.getText() + " " + preview.getText());
                Views.state(row, "failure", !event.response().errors().isEmpty());
            }
        }
    }
}
