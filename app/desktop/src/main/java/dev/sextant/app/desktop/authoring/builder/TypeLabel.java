package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.Views;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A type at the far end of a row. It takes only the room that is left, and is shown whole or not at all. */
final class TypeLabel extends Region {
    private final Label label = Views.label("", "row-type");

    TypeLabel() {
        label.setMnemonicParsing(false);
        getChildren().add(label);
        setMinWidth(0);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
    }

    void show(String type) {
        label.setText(type);
    }

    String text() {
        return label.getText();
    }

    @Override
    protected void layoutChildren() {
        label.setVisible(label.prefWidth(-1) <= getWidth());
        label.autosize();
        label.relocate(
                snapPositionX(getWidth() - label.getWidth()), snapPositionY((getHeight() - label.getHeight()) / 2));
    }
}
