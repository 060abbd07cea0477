package dev.sextant.assist.fix;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Location;
import java.util.List;

/** Fixes characters that came along with a paste, such as curly quotes and no-break spaces. */
final class CharacterFixes {
    private static final int MOST_ROUNDS = 10;

    private CharacterFixes() {}

    static List<Fix> of(Parsed parsed, Diagnostic problem, int caret) {
        if (problem.suggestions().isEmpty()) {
            return List.of();
        }
        TextEdit edit = edit(problem);
        Fix one = Fix.of(title(edit.replacement()), edit);
        String text = parsed.source().text();
        CaretEdit all = mendAll(parsed, caret);
        return all.edit().applyTo(text).equals(edit.applyTo(text))
                ? List.of(one)
                : List.of(Fix.of("Fix all such characters", all), one);
    }

    /** The parser keeps quiet about an error that comes right after another, so it takes more than one round. */
    private static CaretEdit mendAll(Parsed parsed, int caret) {
        Parsed mended = parsed;
        int moved = caret;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<TextEdit> edits = mended.diagnostics().stream()
                    .filter(each -> !each.suggestions().isEmpty())
                    .map(CharacterFixes::edit)
                    .distinct()
                    .toList();
            if (edits.isEmpty()) {
                break;
            }
            CaretEdit step = Edits.keeping(moved, mended.source().text(), edits);
            mended = Parser.parse(step.edit().applyTo(mended.source().text()));
            moved = step.caret();
        }
        return new CaretEdit(
                TextEdit.between(parsed.source().text(), mended.source().text()), moved);
    }

    private static String title(String replacement) {
        if (replacement.isBlank()) {
            return "Replace with an ordinary space";
        }
        return replacement.startsWith("\"") ? "Use straight double quotes" : "Change to \"" + replacement + "\"";
    }

    private static TextEdit edit(Diagnostic problem) {
        Location place = problem.locations().get(0);
        return new TextEdit(place.start(), place.end(), problem.suggestions().get(0));
    }
}
