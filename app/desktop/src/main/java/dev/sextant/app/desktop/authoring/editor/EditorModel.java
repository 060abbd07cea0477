package dev.sextant.app.desktop.authoring.editor;

import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.desktop.state.tabs.TabFiles;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.project.imports.ImportReader;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Formatting;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The actions on the current tab's operation. */
final class EditorModel {
    private final TabsModel tabs;
    private final TabFiles files;
    private final Notice pasted;
    private final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();

    private final Notice minified = Notice.hint(
            Messages.text("minified"), Messages.text("minified.detail"), action("minified.format", this::format));

    EditorModel(TabsModel tabs, TabFiles files, Consumer<OperationTab> importing) {
        this.tabs = tabs;
        this.files = files;
        pasted = Notice.hint(
                Messages.text("pasted"),
                Messages.text("pasted.detail"),
                action("pasted.import", () -> importing.accept(tabs.current())));
        tabs.currentProperty().flatMap(OperationTab::conflict).subscribe(disk -> showState());
        tabs.currentProperty().flatMap(OperationTab::missing).subscribe(gone -> showState());
        tabs.currentProperty().subscribe(tab -> showState());
        tabs.currentProperty().flatMap(tab -> tab.operation().textProperty()).subscribe(text -> showState());
    }

    /** Why the last command did nothing, until the text changes; or what there is to decide about the text. */
    ObservableValue<@Nullable Notice> notice() {
        return notice;
    }

    /** Formats the operation as one undo step. A text with a syntax error is left alone. */
    void format() {
        TextBuffer buffer = tabs.current().operation();
        buffer.compute(Formatting::format, result -> {
            if (result instanceof Result.Success<CaretEdit> formatted) {
                buffer.apply(formatted.value());
            } else {
                GraphQLError syntaxError = result.errors().get(0);
                notice.set(Notice.failure(Messages.text("format.failed"), syntaxError.message()));
                syntaxError.locations().stream()
                        .findFirst()
                        .ifPresent(place -> buffer.reveal(place.start(), place.start()));
            }
        });
    }

    private void showState() {
        OperationTab tab = tabs.current();
        String name = tab.file().map(file -> String.valueOf(file.getFileName())).orElse("");
        if (tab.conflict().getValue() != null) {
            notice.set(Notice.failure(
                    Messages.text("conflict", name),
                    Messages.text("conflict.detail"),
                    action("conflict.keepMine", () -> tabs.resolve(tab, true)),
                    action("conflict.takeTheirs", () -> tabs.resolve(tab, false))));
        } else if (tab.missing().getValue()) {
            notice.set(Notice.failure(
                    Messages.text("missing", name),
                    Messages.text("missing.detail"),
                    action("command.save", () -> files.save(tab)),
                    action("command.closeTab", () -> files.close(tab))));
        } else if (tab.isPlainText()) {
            notice.set(null);
        } else if (ImportReader.isPasted(tab.operation().text())) {
            notice.set(pasted);
        } else {
            notice.set(tab.operation().hasLongLine() ? minified : null);
        }
    }

    /** A notice goes once it is acted on, so its button must not keep the focus. */
    private Notice.Action action(String messageKey, Runnable work) {
        return Notice.Action.of(messageKey, () -> {
            TextBuffer buffer = tabs.current().operation();
            buffer.reveal(buffer.caret(), buffer.caret());
            work.run();
        });
    }
}
