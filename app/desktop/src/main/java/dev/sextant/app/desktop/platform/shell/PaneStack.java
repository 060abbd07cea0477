package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A strip of titles over the one pane that is shown. */
public final class PaneStack extends BorderPane {
    /** For wider digits, and for the bold of a longer title. */
    private static final double SLACK = 6;

    private final HBox titles = new HBox();
    private final HBox trailing = new HBox();
    private final HBox strip = new HBox(titles, trailing);
    private final NavigableMap<SidePane, ToggleButton> buttons = new TreeMap<>(Comparator.comparing(SidePane::id));

    private @Nullable Node dispensable;

    public PaneStack() {
        strip.getStyleClass().add("strip");
        titles.getStyleClass().add("strip-titles");
        trailing.getStyleClass().add("strip-trailing");
        HBox.setHgrow(trailing, Priority.ALWAYS);
        strip.setMinWidth(0);
        setTop(strip);
        widthProperty().subscribe(this::fit);
    }

    /** Puts two nodes at the far end of the strip. The second is hidden while there is no room for it. */
    public void setTrailing(Node essential, Node detail) {
        trailing.getChildren().setAll(essential, detail);
        dispensable = detail;
    }

    /** Makes room in the strip: the titles move together, then the trailing detail goes, then each title keeps its first word. */
    public void fit() {
        Views.state(strip, "narrow", false);
        Views.state(strip, "crowded", false);
        showDetail(true);
        buttons.forEach((pane, button) -> button.setText(pane.id().label()));
        Views.state(strip, "narrow", overflows());
        Views.state(strip, "crowded", overflows());
        showDetail(!overflows());
        if (overflows()) {
            buttons.values().forEach(button -> button.setText(button.getText().replaceFirst(" .*", "")));
        }
    }

    /** Shows a pane, also if the whole stack was hidden, and leaves the focus where it is. */
    public void show(SidePane pane) {
        Views.bringIntoWindow(this);
        select(pane);
    }

    private void select(SidePane pane) {
        buttons.forEach((each, button) -> button.setSelected(each.equals(pane)));
        setCenter(pane.content());
    }

    /** Whether a pane is the one that is shown. */
    public boolean shows(CommandId id) {
        return getScene() != null
                && buttons.keySet().stream()
                        .anyMatch(pane -> pane.id() == id && pane.content().equals(getCenter()));
    }

    void focus(SidePane pane) {
        show(pane);
        // Work may finish after the window has closed, and a pane that was never shown has no content.
        if (pane.content().getScene() != null) {
            pane.focus().run();
        }
    }

    /** The title takes the focus for a pane that has nothing to take it yet. */
    void focusShown() {
        buttons.forEach((pane, button) -> {
            if (button.isSelected()) {
                button.requestFocus();
                pane.focus().run();
            }
        });
    }

    void add(SidePane pane) {
        Label badge = Views.label("", "badge");
        ToggleButton button = Views.rigid(new ToggleButton(pane.id().label()));
        button.setAccessibleText(pane.id().label());
        button.setId("show-" + pane.id());
        button.getStyleClass().setAll("strip-tab");
        button.setOnAction(event -> focus(pane));
        pane.count().subscribe(count -> {
            badge.setText(count.toString());
            button.setGraphic(count.intValue() == 0 ? null : badge);
            fit();
        });
        pane.onlyWarnings().subscribe(only -> Views.state(badge, "warning", only));
        buttons.put(pane, button);
        titles.getChildren().add(buttons.headMap(pane).size(), button);
        if (buttons.firstKey().equals(pane)) {
            select(pane);
        }
        pane.available().subscribe(available -> {
            Views.show(button, available);
            fit();
            if (!available && button.isSelected()) {
                select(buttons.firstKey());
            }
        });
    }

    private void showDetail(boolean shown) {
        if (dispensable != null) {
            Views.show(dispensable, shown);
        }
    }

    private boolean overflows() {
        if (getWidth() == 0) {
            return false;
        }
        strip.applyCss();
        return strip.prefWidth(-1) + SLACK > getWidth();
    }
}
