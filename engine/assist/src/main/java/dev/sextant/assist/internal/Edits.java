package dev.sextant.assist.internal;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import java.util.Comparator;
import java.util.List;

/** Joins edits of one text, so that they are one step to undo. */
public final class Edits {
    public static final TextEdit NONE = new TextEdit(0, 0, "");

    private Edits() {}

    /** One edit from the first of some that do not overlap to the last. */
    public static TextEdit join(String text, List<TextEdit> edits) {
        if (edits.isEmpty()) {
            return NONE;
        }
        List<TextEdit> sorted =
                edits.stream().sorted(Comparator.comparingInt(TextEdit::start)).toList();
        StringBuilder replacement = new StringBuilder();
        int start = sorted.get(0).start();
        int end = start;
        for (TextEdit edit : sorted) {
            replacement.append(text, end, edit.start()).append(edit.replacement());
            end = edit.end();
        }
        return new TextEdit(start, end, replacement.toString());
    }

    /** The joined edits, with the caret staying by what is at an offset of the text before them. */
    public static CaretEdit keeping(int caret, String text, List<TextEdit> edits) {
        int moved = caret;
        for (TextEdit edit : edits) {
            moved += edit.shift(caret) - caret;
        }
        return new CaretEdit(join(text, edits), moved);
    }
}
