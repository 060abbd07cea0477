package dev.sextant.assist.fix;

import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;

/**
 * A change to offer.
 *
 * @param title what it does, such as {@code Change to "name"}
 * @param kind whether it mends a problem
 * @param rewrite the edits
 */
public record Fix(String title, Kind kind, Rewrite rewrite) {
    /** Why a change is offered. */
    public enum Kind {
        /** It mends a problem. */
        QUICK_FIX,
        /** It changes the shape of what is already right. */
        REFACTORING
    }

    static Fix of(String title, TextEdit edit) {
        return of(title, CaretEdit.after(edit));
    }

    static Fix of(String title, CaretEdit edit) {
        return new Fix(title, Kind.QUICK_FIX, Rewrite.of(edit));
    }
}
