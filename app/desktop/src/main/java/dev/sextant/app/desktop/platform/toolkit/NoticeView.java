package dev.sextant.app.desktop.platform.toolkit;

import static dev.sextant.app.desktop.platform.toolkit.NoticeParts.button;
import static dev.sextant.app.desktop.platform.toolkit.NoticeParts.paragraph;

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
            FlowPane row = Views.styled(new FlowPane(), "notice-actions");
            notice.actions().forEach(action -> row.getChildren().add(button(action)));
            getChildren().add(row);
        }
    }
}
