package dev.sextant.app.desktop.results.details;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.platform.toolkit.WrappingCell;
import dev.sextant.app.desktop.state.runs.RequestLogLine;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Shows the lines of a request log. Copy takes those that are selected, or else all. */
final class RequestLogView extends ListView<RequestLogLine> {
    RequestLogView() {
        setId("details");
        setAccessibleText(Messages.text("command.details"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Commands.claim(this, CommandId.COPY, this::copy);
        Commands.claim(this, CommandId.SELECT_ALL, () -> getSelectionModel().selectAll());
        setCellFactory(list -> new WrappingCell<>() {
            @Override
            protected Region draw(RequestLogLine line) {
                Text lead = Views.styled(new Text(line.lead()), "wire-lead");
                Text text = Views.styled(new Text(line.text()), "wire-text");
                TextFlow flow = Views.styled(
                        new TextFlow(lead, text), "wire-" + line.kind().name().toLowerCase(Locale.ROOT));
                return flow;
            }
        });
    }

    /** Changes only what differs, so that the selection and the place stay while frames arrive. */
    void show(List<RequestLogLine> lines) {
        Set<RequestLogLine> kept = new HashSet<>(lines);
        getItems().retainAll(kept);
        getItems().addAll(lines.subList(getItems().size(), lines.size()));
    }

    private void copy() {
        List<RequestLogLine> chosen = getSelectionModel().getSelectedItems();
        Views.copy(RequestLogLine.join(chosen.isEmpty() ? getItems() : chosen));
    }
}
