package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Uses;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.Map;
import java.util.Set;

/** Completes the edit of a click: the variable definitions follow it, and the caret stays in the definition. */
final class Outcomes {
    private Outcomes() {}

    static CaretEdit of(Place place, TextEdit edit) {
        return of(place, edit, Map.of());
    }

    /** As {@link #of(Place, TextEdit)}, given the type of each variable that the edit may have brought in. */
    static CaretEdit of(Place place, TextEdit edit, Map<String, String> newVariables) {
        Parsed before = place.page.parsed();
        Parsed after = Parser.parse(edit.applyTo(place.page.text()));
        ExecutableDefinition definition = place.root().definition();
        if (keepsDefinition(place, after) && !(definition instanceof FragmentDefinition)) {
            Set<String> used = definition instanceof OperationDefinition old
                    ? Uses.of(before, old).variables()
                    : Set.of();
            after = VariableDefinitions.update(after, place.root().index(), used, newVariables);
        }
        return leadingTo(place, after);
    }

    /** The smallest edit that gives another text. The builder follows the caret, so that must not leave its root. */
    static CaretEdit leadingTo(Place place, Parsed after) {
        CaretEdit whole = CaretEdit.after(
                TextEdit.between(place.page.text(), after.source().text()));
        if (!keepsDefinition(place, after)) {
            return whole;
        }
        Definition edited = after.document().definitions().get(place.root().index());
        return new CaretEdit(whole.edit(), Math.max(edited.start(), Math.min(whole.caret(), edited.end())));
    }

    private static boolean keepsDefinition(Place place, Parsed after) {
        int count = after.document().definitions().size();
        return place.root().index() < count
                && count >= place.page.parsed().document().definitions().size();
    }
}
