package dev.sextant.app.desktop.platform.editor;

import dev.sextant.core.error.Severity;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of a list of problems: the severity's icon, then the message. */
public final class ProblemRow extends HBox {
    public ProblemRow(Severity severity, Node body, Node... trailing) {
        this(new FontIcon(severity == Severity.ERROR ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE), body, trailing);
        getStyleClass().add(severity == Severity.ERROR ? "problem-error" : "problem-warning");
    }

    /** With another sign in place of the icon. */
    public ProblemRow(Node icon, Node body, Node... trailing) {
        getStyleClass().add("problem-row");
        setMargin(icon, new Insets(1, 0, 0, 0));
        setHgrow(body, Priority.ALWAYS);
        getChildren().addAll(icon, body);
        getChildren().addAll(trailing);
    }

    /** Lets a list cell grow with a message that wraps. */
    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }
}
