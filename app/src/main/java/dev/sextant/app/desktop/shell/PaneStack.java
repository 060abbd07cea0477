package dev.sextant.app.desktop.shell;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Views;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A strip of titles over the one pane that is shown. */
public final class PaneStack extends BorderPane {
    private final HBox titles = new HBox();
    private final HBox trailing = new HBox();
    private final Map<SidePane, ToggleButton> buttons = new LinkedHashMap<>();

    private Runnable titlesChanged = () -> {};

    public PaneStack() {
        HBox strip = new HBox(titles, trailing);
        strip.getStyleClass().add("strip");
        trailing.getStyleClass().add("strip-trailing");
        HBox.setHgrow(trailing, Priority.ALWAYS);
        strip.setMinWidth(0);
        setTop(strip);
    }

    /** Adds something at the far end of the strip. */
    public void addTrailing(Node node) {
        trailing.getChildren().add(node);
    }

    /** Shows a pane and leaves the focus where it is. */
    public void show(SidePane pane) {
        buttons.forEach((each, button) -> button.setSelected(each.equals(pane)));
        setCenter(pane.content());
    }

    /** Sets what is told when a title, or its count, comes or goes. */
    public void onTitlesChanged(Runnable listener) {
        titlesChanged = listener;
    }

    /** The id of the pane that is shown. */
    public String shownId() {
        return buttons.keySet().stream()
                .filter(pane -> pane.content().equals(getCenter()))
                .map(SidePane::id)
                .findFirst()
                .orElse("");
    }

    void focus(SidePane pane) {
        show(pane);
        pane.focus().run();
    }

    void add(SidePane pane) {
        Label badge = Views.label("", "badge");
        ToggleButton button = Views.rigid(new ToggleButton(Messages.text("command." + pane.id())));
        button.setId("show-" + pane.id());
        button.getStyleClass().setAll("strip-tab");
        button.setOnAction(event -> focus(pane));
        pane.count().subscribe(count -> {
            badge.setText(count.toString());
            button.setGraphic(count.intValue() == 0 ? null : badge);
            titlesChanged.run();
        });
        buttons.put(pane, button);
        titles.getChildren().add(button);
        pane.available().subscribe(available -> {
            Views.show(button, available);
            titlesChanged.run();
            if (buttons.size() == 1 || (!available && button.isSelected())) {
                show(buttons.keySet().iterator().next());
            }
        });
    }
}
