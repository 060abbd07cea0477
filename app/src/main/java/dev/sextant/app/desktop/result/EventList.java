package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.run.Reply;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.toolkit.Lists;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.util.Subscription;

/** A subscription's events, oldest first. Choosing one shows it; choosing the last follows new ones again. */
final class EventList {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

    private final ListView<Reply> list = new ListView<>();
    private boolean copying;

    EventList() {
        list.setId("events");
        list.setAccessibleText(Messages.text("result.eventList"));
        list.setFixedCellSize(26);
        list.setMinHeight(52);
        Lists.draw(list, EventList::draw);
    }

    Node root() {
        return list;
    }

    /** Shows a run until the result is unsubscribed from. */
    Subscription follow(RunModel run) {
        copy(run);
        return Subscription.combine(
                run.replies().subscribe(() -> copy(run)),
                run.shown().subscribe(() -> copy(run)),
                list.getSelectionModel().selectedItemProperty().subscribe((old, chosen) -> {
                    if (!copying && chosen != null) {
                        run.shown().set(chosen);
                    }
                }));
    }

    /** The list has its own items, so that a selection which moves as old events go is not taken for a choice. */
    private void copy(RunModel run) {
        copying = true;
        List<Reply> replies = run.replies();
        ObservableList<Reply> items = list.getItems();
        int firstKept = replies.isEmpty() ? -1 : items.indexOf(replies.get(0));
        items.remove(0, firstKept < 0 ? items.size() : firstKept);
        items.addAll(replies.subList(items.size(), replies.size()));
        int shown = replies.lastIndexOf(run.shown().getValue());
        if (shown < 0) {
            list.getSelectionModel().clearSelection();
        } else if (shown != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().select(shown);
            if (shown == replies.size() - 1) {
                list.scrollTo(shown);
            }
        }
        copying = false;
    }

    private static Node draw(Reply reply) {
        Label number = Views.label(String.format(Locale.ROOT, "%5d", reply.number()), "event-number");
        Label time = Views.label(TIME.format(reply.arrived()), "event-time");
        HBox row = new HBox(Views.rigid(number), Views.rigid(time), Views.label(reply.preview(), "event-preview"));
        row.getStyleClass().addAll("event", "mono");
        Views.state(row, "failure", !reply.response().errors().isEmpty());
        return row;
    }
}
