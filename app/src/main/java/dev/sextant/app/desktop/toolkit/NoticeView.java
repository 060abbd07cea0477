package dev.sextant.app.desktop.toolkit;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a {@link Notice}, and takes no room while there is none. */
public final class NoticeView extends VBox {

    public NoticeView() {
        getStyleClass().add("notice");
        Views.show(this, false);
    }

    public void show(@Nullable Notice notice) {
        Views.show(this, notice != null);
        getChildren().clear();
        if (notice == null) {
            return;
        }
        Views.state(this, "failure", notice.tone() == Notice.Tone.FAILURE);
        Label title = paragraph(notice.title(), "notice-title");
        if (notice.tone() == Notice.Tone.FAILURE) {
            title.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
        }
        getChildren().add(title);
        if (!notice.detail().isEmpty()) {
            getChildren().add(paragraph(notice.detail(), "notice-detail"));
        }
        if (!notice.actions().isEmpty()) {
            getChildren().add(buttons(notice.actions()));
        }
    }

    private static Label paragraph(String text, String styleClass) {
        Label label = Views.label(Messages.shortened(text), styleClass);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    private static FlowPane buttons(List<Notice.Action> actions) {
        FlowPane row = new FlowPane();
        row.getStyleClass().add("notice-actions");
        for (Notice.Action action : actions) {
            Button button = new Button(action.label());
            button.setOnAction(event -> action.run().run());
            row.getChildren().add(button);
        }
        return row;
    }
}
