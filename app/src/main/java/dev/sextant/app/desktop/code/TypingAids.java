package dev.sextant.app.desktop.code;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.TextEdit;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** The keys that do more than insert themselves. What they do is decided in {@link Indentation}. */
final class TypingAids {
    private TypingAids() {}

    static void install(CodeArea area, TextBuffer buffer) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() || event.isControlDown() || event.isAltDown()) {
                return;
            }
            IndexRange selection = area.getSelection();
            if (event.getCode() == KeyCode.ENTER) {
                buffer.apply(Indentation.newLine(buffer.text(), selection.getStart(), selection.getEnd()));
                event.consume();
            } else if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                indent(area, buffer, selection);
                event.consume();
            }
        });
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (area.getSelection().getLength() == 0) {
                Indentation.closeBracket(buffer.text(), buffer.caret(), event.getCharacter())
                        .ifPresent(edit -> {
                            buffer.apply(CaretEdit.after(edit));
                            event.consume();
                        });
            }
        });
    }

    private static void indent(CodeArea area, TextBuffer buffer, IndexRange selection) {
        TextEdit edit = Indentation.indent(buffer.text(), selection.getStart(), selection.getEnd());
        buffer.apply(CaretEdit.after(edit));
        if (selection.getLength() > 0) {
            area.selectRange(edit.start(), area.getCaretPosition());
        }
    }
}
