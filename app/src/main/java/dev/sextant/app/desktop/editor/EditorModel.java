package dev.sextant.app.desktop.editor;

import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.tabs.TabsModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Formatting;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What can be done to the operation in front. */
public final class EditorModel {
    private final TabsModel tabs;
    private final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();

    private final Notice minified = Notice.hint(
            Messages.text("minified"),
            Messages.text("minified.detail"),
            Notice.Action.of("minified.format", this::formatAndReturn));

    public EditorModel(TabsModel tabs) {
        this.tabs = tabs;
        tabs.currentProperty().subscribe(tab -> offerFormatting());
        tabs.currentProperty().flatMap(tab -> tab.operation().textProperty()).subscribe(text -> offerFormatting());
    }

    /** Why the last command did nothing, until the text changes; or an offer to format a minified text. */
    public ObservableValue<@Nullable Notice> notice() {
        return notice;
    }

    /** Formats the operation as one undo step. A text with a syntax error is left alone. */
    public void format() {
        TextBuffer buffer = tabs.current().operation();
        buffer.compute(Formatting::format, result -> {
            if (result instanceof Result.Success<CaretEdit> formatted) {
                buffer.apply(formatted.value());
            } else {
                GraphQLError fault = result.errors().get(0);
                notice.set(Notice.failure(Messages.text("format.failed"), fault.message()));
                fault.locations().stream().findFirst().ifPresent(place -> buffer.reveal(place.start(), place.start()));
            }
        });
    }

    private void offerFormatting() {
        notice.set(tabs.current().operation().hasLongLine() ? minified : null);
    }

    /** The notice goes once the text is formatted, so its button must not keep the focus. */
    private void formatAndReturn() {
        TextBuffer buffer = tabs.current().operation();
        buffer.reveal(buffer.caret(), buffer.caret());
        format();
    }
}
