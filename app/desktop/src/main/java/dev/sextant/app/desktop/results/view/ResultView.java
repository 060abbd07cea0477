package dev.sextant.app.desktop.results.view;

import dev.sextant.client.json.JsonValue;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** A view of a tab's result. It is made when it is first shown, and does no work while it is hidden. */
public interface ResultView {
    Node root();

    void focus();

    /** Controls of its own, for the bar with the filter. */
    default List<Node> tools() {
        return List.of();
    }

    /** A short text for the footer. */
    ObservableValue<String> status();

    /** The selected value, which knows its path in the response. */
    Optional<JsonValue> selected();
}
