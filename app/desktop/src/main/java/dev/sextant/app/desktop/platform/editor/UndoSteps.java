package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.TextEdit;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.undo.UndoManagerFactory;

/** Decides what one undo takes back: a typed word, a run of deletions, or one command. The clock plays no part. */
final class UndoSteps {
    private static final Pattern TYPED = Pattern.compile("\\s*\\S*");

    private UndoSteps() {}

    /** While {@code joined} holds, a change inside what the one before has written belongs to the same step. */
    static void install(CodeArea area, BooleanSupplier joined) {
        area.setUndoManager(UndoManagerFactory.unlimitedHistoryMultiChangeUM(
                area.multiPlainChanges(),
                PlainTextChange::invert,
                UndoUtils.applyMultiPlainTextChange(area),
                (before, next) -> joined.getAsBoolean() ? absorb(before, next) : merge(before, next),
                PlainTextChange::isIdentity));
    }

    static Optional<PlainTextChange> merge(PlainTextChange before, PlainTextChange next) {
        String typed = next.getInserted();
        if (next.getRemoved().isEmpty() && isOneCharacter(typed)) {
            boolean sameWord = !before.getInserted().isEmpty()
                    && next.getPosition() == before.getInsertionEnd()
                    && TYPED.matcher(before.getInserted() + typed).matches();
            return sameWord ? before.mergeWith(next) : Optional.empty();
        }
        boolean deleting = typed.isEmpty() && before.getInserted().isEmpty() && isOneCharacter(next.getRemoved());
        // An input method writes its draft over the one before until the text is committed.
        boolean composing = !typed.isEmpty()
                && !next.getRemoved().isEmpty()
                && next.getRemovalEnd() == before.getInsertionEnd()
                && before.getInserted().endsWith(next.getRemoved())
                && TYPED.matcher(before.getInserted()).matches();
        return deleting || composing ? before.mergeWith(next) : Optional.empty();
    }

    private static Optional<PlainTextChange> absorb(PlainTextChange before, PlainTextChange next) {
        int from = before.getPosition();
        if (next.getPosition() < from || next.getRemovalEnd() > before.getInsertionEnd()) {
            return Optional.empty();
        }
        TextEdit inside = new TextEdit(next.getPosition() - from, next.getRemovalEnd() - from, next.getInserted());
        return Optional.of(new PlainTextChange(from, before.getRemoved(), inside.applyTo(before.getInserted())));
    }

    private static boolean isOneCharacter(String text) {
        return text.codePointCount(0, text.length()) == 1;
    }
}
