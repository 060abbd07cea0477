package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Expands one editor's selection step by step, and shrinks it back along the same steps. */
final class SelectionExpander {
    private final CodeEditor editor;
    private final Deque<Span> smaller = new ArrayDeque<>();
    private @Nullable Span expanded;

    SelectionExpander(CodeEditor editor) {
        this.editor = editor;
        editor.buffer().textProperty().subscribe((old, text) -> smaller.clear());
    }

    /** Works on the spot, since the next key may already copy or replace the selection. */
    void expand() {
        Span selection = editor.selection();
        if (!selection.equals(expanded)) {
            smaller.clear();
        }
        Span larger = EnclosingRanges.around(editor.buffer().text(), selection, editor.isGraphQl());
        if (!larger.equals(selection)) {
            smaller.push(selection);
            select(larger);
        }
    }

    void shrink() {
        if (editor.selection().equals(expanded) && !smaller.isEmpty()) {
            select(smaller.pop());
        }
    }

    private void select(Span span) {
        expanded = span;
        editor.select(span);
    }
}
