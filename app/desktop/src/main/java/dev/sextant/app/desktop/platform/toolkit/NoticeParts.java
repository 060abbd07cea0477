package dev.sextant.app.desktop.platform.toolkit;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** What a {@link Notice} is drawn with, in a pane or on a bar. */
final class NoticeParts {
    private NoticeParts() {}

    static Label paragraph(String text, String styleClass) {
        Label label = Views.label(Messages.shortened(text), styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    static Button button(Notice.Action action) {
        Button button = new Button(action.label());
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run().run());
        return button;
    }
}
