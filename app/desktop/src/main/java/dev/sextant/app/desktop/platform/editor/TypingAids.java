package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.Lines;
import dev.sextant.assist.text.Pairs;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/**
 * Handles the keys that do more than insert a character, such as brackets and Enter. The logic is in {@code
 * assist.text}.
 */
final class TypingAids {
    private final CodeEditor editor;
    private final TextBuffer buffer;

    private TypingAids(CodeEditor editor) {
        this.editor = editor;
        this.buffer = editor.buffer();
    }

    static void install(CodeEditor editor) {
        TypingAids aids = new TypingAids(editor);
        editor.area().addEventFilter(KeyEvent.KEY_PRESSED, aids::press);
        editor.area().addEventFilter(KeyEvent.KEY_TYPED, aids::type);
    }

    /** Whether a typed key is a character for the text. On Windows, AltGr comes as Ctrl with Alt. */
    static boolean isText(KeyEvent typed) {
        return typed.getCharacter().length() == 1
                && !Character.isISOControl(typed.getCharacter().charAt(0))
                && !typed.isMetaDown()
                && (!typed.isControlDown() || typed.isAltDown());
    }

    private void press(KeyEvent event) {
        if (!editor.area().isEditable() || event.isShortcutDown() || event.isControlDown() || event.isAltDown()) {
            return;
        }
        Span selection = editor.selection();
        switch (event.getCode()) {
            case ENTER -> apply(Indentation.newLine(buffer.text(), selection.start(), selection.end()), event);
            case TAB -> {
                tab(selection, event.isShiftDown());
                event.consume();
            }
            case BACK_SPACE ->
                Pairs.erase(buffer.text(), selection.start())
                        .filter(edit -> selection.start() == selection.end())
                        .ifPresent(edit -> apply(edit, event));
            case HOME -> home(event);
            default -> {}
        }
    }

    /** In the later rows of a wrapped line, Home first goes to the start of the row, as the text area has it. */
    private void home(KeyEvent event) {
        CodeArea area = editor.area();
        int rowStart = area.isWrapText() ? area.getCurrentLineStartInParargraph() : 0;
        if (rowStart == 0 || rowStart == area.getCaretColumn()) {
            int target = LineEdits.home(buffer.text(), buffer.caret());
            area.selectRange(event.isShiftDown() ? area.getAnchor() : target, target);
            area.requestFollowCaret();
            event.consume();
        }
    }

    private void tab(Span selection, boolean back) {
        if (back) {
            editor.editLines(Lines::outdent);
        } else if (editor.stops().hasNext()) {
            editor.stops().next();
        } else if (selection.start() < selection.end()) {
            editor.editLines(Lines::indent);
        } else {
            buffer.apply(CaretEdit.after(new TextEdit(selection.start(), selection.end(), "  ")));
        }
    }

    private void type(KeyEvent event) {
        if (editor.area().isEditable() && isText(event)) {
            Pairs.type(buffer.text(), editor.selection(), event.getCharacter().charAt(0))
                    .ifPresent(edit -> apply(edit, event));
        }
    }

    private void apply(CaretEdit edit, KeyEvent event) {
        buffer.apply(edit);
        event.consume();
    }
}
