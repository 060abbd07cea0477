package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Search;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the occurrences of a selection and edits several at once, as pure functions. */
final class Occurrences {
    private Occurrences() {}

    /** One edit that does the work of several, and the caret that each of them leaves. */
    record Combined(TextEdit edit, List<Integer> carets) {}

    /** The word that an offset touches; empty if there is none. */
    static Span wordAt(String text, int offset) {
        int start = offset;
        int end = offset;
        while (start > 0 && isWordPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return new Span(start, end);
    }

    /** The first occurrence after the last of some selections that overlaps none of them, going round at the end. */
    static Optional<Span> next(String text, List<Span> selected, boolean wholeWord) {
        Span last = selected.get(selected.size() - 1);
        List<Span> free = new Search(last.in(text), true, wholeWord)
                .in(text).stream()
                        .filter(found -> selected.stream()
                                .noneMatch(taken -> found.start() < taken.end() && taken.start() < found.end()))
                        .toList();
        return free.stream()
                .filter(found -> found.start() >= last.end())
                .findFirst()
                .or(() -> free.stream().findFirst());
    }

    /** Joins edits that were each made for the same text, and are in its order. What two of them remove goes once. */
    static Combined combine(String text, List<CaretEdit> edits) {
        int start = edits.get(0).edit().start();
        int copied = start;
        StringBuilder replacement = new StringBuilder();
        List<Integer> carets = new ArrayList<>();
        for (CaretEdit each : edits) {
            TextEdit edit = each.edit();
            replacement.append(text, copied, Math.max(copied, edit.start()));
            carets.add(start + replacement.length() + each.caret() - edit.start());
            replacement.append(edit.replacement());
            copied = Math.max(copied, edit.end());
        }
        return new Combined(new TextEdit(start, copied, replacement.toString()), carets);
    }

    /** The offset one character, or one word, before or after another. */
    static int step(String text, int offset, boolean forward, boolean byWord) {
        if (offset == (forward ? text.length() : 0)) {
            return offset;
        }
        int next = text.offsetByCodePoints(offset, forward ? 1 : -1);
        if (!byWord) {
            return next;
        }
        return forward ? wordAt(text, next).end() : wordAt(text, next).start();
    }

    private static boolean isWordPart(char character) {
        return character == '_' || Character.isLetterOrDigit(character);
    }
}
