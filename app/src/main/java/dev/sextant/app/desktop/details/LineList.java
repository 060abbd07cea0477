package dev.sextant.app.desktop.details;

import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.desktop.toolkit.WrappingCell;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** The lines of a transcript. Copy takes those that are selected, or else all. */
final class LineList extends ListView<Line> {
    LineList() {
        setId("details");
        setAccessibleText(Messages.text("command.details"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Commands.claim(this, CommandId.COPY, this::copy);
        Commands.claim(this, CommandId.SELECT_ALL, () -> getSelectionModel().selectAll());
        setCellFactory(list -> new WrappingCell<>() {
            @Override
            protected Region draw(Line line) {
                Text lead = new Text(line.lead());
                lead.getStyleClass().add("wire-lead");
                Text text = new Text(line.text());
                text.getStyleClass().add("wire-text");
                TextFlow flow = new TextFlow(lead, text);
                flow.getStyleClass().add("wire-" + line.kind().name().toLowerCase(Locale.ROOT));
                return flow;
            }
        });
    }

    /** Changes only what differs, so that the selection and the place stay while frames arrive. */
    void show(List<Line> lines) {
        Set<Line> kept = new HashSet<>(lines);
        getItems().retainAll(kept);
        getItems().addAll(lines.subList(getItems().size(), lines.size()));
    }

    private void copy() {
        List<Line> chosen = getSelectionModel().getSelectedItems();
        Views.copy(Line.join(chosen.isEmpty() ? getItems() : chosen));
    }
}
