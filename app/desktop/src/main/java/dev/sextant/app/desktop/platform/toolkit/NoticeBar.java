package dev.sextant.app.desktop.platform.toolkit;

import static dev.sextant.app.desktop.platform.toolkit.NoticeParts.button;
import static dev.sextant.app.desktop.platform.toolkit.NoticeParts.paragraph;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a {@link Notice} on one row, and takes no room while there is none. */
public final class NoticeBar extends HBox {
    public NoticeBar(String id) {
        setId(id);
        getStyleClass().add("notice-bar");
        Views.show(this, false);
    }

    public void show(@Nullable Notice notice) {
        Views.show(this, notice != null);
        getChildren().clear();
        if (notice == null) {
            return;
        }
        boolean failure = notice.tone() == Notice.Tone.FAILURE;
        Views.state(this, "failure", failure);
        VBox words = new VBox(paragraph(notice.title(), "notice-title"));
        if (!notice.detail().isEmpty()) {
            words.getChildren().add(paragraph(notice.detail(), "notice-detail"));
        }
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(new FontIcon(failure ? Feather.ALERT_CIRCLE : Feather.INFO), words);
        notice.actions().forEach(action -> getChildren().add(Views.rigid(button(action))));
    }
}
