package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.project.files.DocumentLimit;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.fxmisc.richtext.CodeArea;

/** Cut, Copy and Paste in one editor: of the selection, of several, or with none of the caret's whole line. */
final class EditorClipboard {
    /** Marks a line that was copied with no selection, which is pasted above the caret's line. */
    private static final DataFormat WHOLE_LINE = new DataFormat("application/x-sextant-whole-line");

    private final CodeEditor editor;
    private final CodeArea area;
    private final TextBuffer buffer;

    EditorClipboard(CodeEditor editor) {
        this.editor = editor;
        area = editor.area();
        buffer = editor.buffer();
    }

    void copy() {
        String text = buffer.text();
        if (isCaretOnly()) {
            String line = LineEdits.lineAt(text, buffer.caret()).in(text) + "\n";
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, line, WHOLE_LINE, "line"));
        } else if (editor.hasSeveralCarets()) {
            Views.copy(
                    editor.carets().spans().stream().map(span -> span.in(text)).collect(Collectors.joining("\n")));
        } else {
            area.copy();
        }
    }

    void cut() {
        copy();
        if (isCaretOnly()) {
            buffer.apply(LineEdits.delete(buffer.text(), editor.selection()));
        } else if (editor.hasSeveralCarets()) {
            editor.carets().edit(span -> MultipleCarets.replace(span, ""));
        } else {
            buffer.apply(MultipleCarets.replace(editor.selection(), ""));
        }
    }

    void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        boolean several = editor.hasSeveralCarets();
        if (!clipboard.hasString() || !(several || (isCaretOnly() && clipboard.hasContent(WHOLE_LINE)))) {
            area.paste();
            area.requestFollowCaret();
            return;
        }
        String pasted = TextBuffer.withLineFeeds(clipboard.getString());
        int places = several ? editor.carets().spans().size() : 1;
        List<String> lines = pasted.lines().limit(places + 1L).toList();
        List<String> parts = several && lines.size() == places ? lines : Collections.nCopies(places, pasted);
        if (DocumentLimit.isPassedBy(
                area.getLength() + parts.stream().mapToLong(String::length).sum())) {
            editor.hover().say(Messages.text("paste.tooLarge"));
        } else if (several) {
            Iterator<String> part = parts.iterator();
            editor.carets().edit(span -> MultipleCarets.replace(span, part.next()));
        } else {
            int margin = LineEdits.lineAt(buffer.text(), buffer.caret()).start();
            buffer.apply(new CaretEdit(new TextEdit(margin, margin, pasted), buffer.caret() + pasted.length()));
        }
    }

    private boolean isCaretOnly() {
        return area.getSelection().getLength() == 0;
    }
}
