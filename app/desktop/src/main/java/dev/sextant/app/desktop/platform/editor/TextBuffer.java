package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** A text with its caret and its marks. View models read and edit it; an editor, if there is one, follows. */
public final class TextBuffer {
    private final ReadOnlyStringWrapper text;
    private final ReadOnlyIntegerWrapper caret = new ReadOnlyIntegerWrapper();
    private final ObjectProperty<List<ProblemMarker>> marks = new SimpleObjectProperty<>(List.of());
    private final Threads threads;
    private @Nullable View view;

    /** What an editor does on the buffer's behalf. It reports back through {@link #changed}. */
    interface View {
        void apply(CaretEdit edit);

        void reveal(int start, int end);

        void forgetUndo();
    }

    public TextBuffer(String initial, Threads threads) {
        this.text = new ReadOnlyStringWrapper(withLineFeeds(initial));
        this.threads = threads;
    }

    public String text() {
        return text.get();
    }

    public ReadOnlyStringProperty textProperty() {
        return text.getReadOnlyProperty();
    }

    public int caret() {
        return Math.min(caret.get(), text().length());
    }

    public ReadOnlyIntegerProperty caretProperty() {
        return caret.getReadOnlyProperty();
    }

    public ObjectProperty<List<ProblemMarker>> marks() {
        return marks;
    }

    /** Whether a line is too long for colours and underlines. */
    public boolean hasLongLine() {
        String all = text();
        for (int start = 0; start + SyntaxPainter.LONGEST_STYLED_LINE < all.length(); ) {
            int lastBreak = all.lastIndexOf('\n', start + SyntaxPainter.LONGEST_STYLED_LINE);
            if (lastBreak < start) {
                return true;
            }
            start = lastBreak + 1;
        }
        return false;
    }

    /** Makes an edit, as one undo step. */
    public void apply(CaretEdit edit) {
        if (view != null) {
            view.apply(edit);
        } else {
            changed(List.of(edit.edit()), edit.edit().applyTo(text()));
            caret.set(edit.caret());
        }
    }

    /** Replaces the whole text, as one undo step. */
    public void replace(String newText) {
        apply(CaretEdit.after(TextEdit.between(text(), withLineFeeds(newText))));
    }

    /** Takes a text that was changed elsewhere, as one undo step. The caret stays by what it was at. */
    public void follow(String newText) {
        TextEdit edit = TextEdit.between(text(), withLineFeeds(newText));
        if (!edit.isEmpty()) {
            apply(new CaretEdit(edit, edit.shift(caret())));
        }
    }

    /** Starts over with another text, from which undo does not lead back. */
    public void reset(String newText) {
        replace(newText);
        if (view != null) {
            view.forgetUndo();
        }
    }

    /** Selects a range, scrolls to it and takes the focus. */
    public void reveal(int start, int end) {
        int from = Math.min(start, text().length());
        if (view != null) {
            view.reveal(from, Math.min(end, text().length()));
        } else {
            caret.set(from);
        }
    }

    /**
     * Works something out from the text and the caret off the UI thread. If the text has changed meanwhile it is
     * worked out again, so that what {@code then} gets always fits the text.
     */
    public <T> void compute(BiFunction<String, Integer, T> work, Consumer<T> then) {
        String before = text();
        int at = caret();
        new LatestTask(threads.compute(), threads.ui()).submit(() -> work.apply(before, at), result -> {
            if (before.equals(text())) {
                then.accept(result);
            } else {
                compute(work, then);
            }
        });
    }

    void showIn(@Nullable View editor) {
        view = editor;
    }

    void changed(List<TextEdit> edits, String newText) {
        // Squiggles move with their text until the next analysis replaces them, so that they do not flicker.
        for (TextEdit edit : edits) {
            marks.set(marks.get().stream().map(mark -> mark.after(edit)).toList());
        }
        text.set(newText);
    }

    void caretMoved(int offset) {
        caret.set(offset);
    }

    /** The editor knows only one kind of line break, and offsets must mean the same here and there. */
    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
