package dev.sextant.assist.text;

/**
 * An edit, and where it leaves the caret.
 *
 * @param edit the change to the text
 * @param caret an offset in the changed text
 */
public record CaretEdit(TextEdit edit, int caret) {
    /** Leaves the caret after what the edit inserts. */
    public static CaretEdit after(TextEdit edit) {
        return new CaretEdit(edit, edit.start() + edit.replacement().length());
    }
}
