package dev.sextant.app.desktop.platform.toolkit;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Content in a dialog that leaves the window usable. It brings its own buttons, and Escape closes it. */
public final class ModelessDialog {
    private final Window owner;
    private final String titleKey;
    private final Parent content;
    private final ObjectProperty<@Nullable Dialog<ButtonType>> dialog = new SimpleObjectProperty<>();

    public ModelessDialog(Window owner, String titleKey, Parent content) {
        this.owner = owner;
        this.titleKey = titleKey;
        this.content = content;
    }

    /** Shows the dialog, or gives it the focus if it is showing. */
    public void show() {
        if (dialog.get() != null) {
            content.getScene().getWindow().requestFocus();
            return;
        }
        DialogPane pane = new DialogPane() {
            @Override
            protected Node createButtonBar() {
                return new Region();
            }
        };
        // Without a button of this type, a dialog refuses to close.
        pane.getButtonTypes().add(ButtonType.CLOSE);
        pane.getStyleClass().add("floating");
        Views.style(pane, ModelessDialog.class, "floating.css");
        pane.setContent(content);
        // A list keeps Escape to itself, even with no edit to cancel.
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && event.getTarget() instanceof ListView<?> list
                    && list.getEditingIndex() < 0) {
                event.consume();
                close();
            }
        });
        Dialog<ButtonType> fresh = new Dialog<>();
        fresh.setDialogPane(pane);
        fresh.initOwner(owner);
        fresh.initModality(Modality.NONE);
        fresh.setTitle(Messages.text(titleKey));
        fresh.setResizable(true);
        Dialogs.holdSize(fresh);
        // The content is shown again in another dialog, where a field that kept the focus here would still look
        // focused.
        fresh.setOnHiding(event -> pane.requestFocus());
        fresh.setOnHidden(event -> dialog.set(null));
        dialog.set(fresh);
        fresh.show();
    }

    public void close() {
        Optional.ofNullable(dialog.get()).ifPresent(Dialog::close);
    }

    public ObservableValue<Boolean> showing() {
        return dialog.map(open -> true).orElse(false);
    }
}
