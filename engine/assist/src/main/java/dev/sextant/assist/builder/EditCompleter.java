package dev.sextant.assist.builder;

import dev.sextant.assist.internal.UsedNames;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Completes the edit of a click: the variable definitions follow it, and the caret stays in the definition. */
final class EditCompleter {
    private EditCompleter() {}

    static CaretEdit of(RowSource place, TextEdit edit) {
        return of(place, edit, Map.of());
    }

    /** As {@link #of(Place, TextEdit)}, given the type of each variable that the edit may have brought in. */
    static CaretEdit of(RowSource place, TextEdit edit, Map<String, String> newVariables) {
        Parsed after = Parser.parse(edit.applyTo(place.page.text()));
        if (!keepsDefinition(place, after)) {
            return leadingTo(place, after);
        }
        int own = place.root().index();
        List<Definition> before = place.page.parsed().document().definitions();
        boolean shared = place.isInFragment() && after.document().definitions().size() == before.size();
        for (int index : shared ? IntStream.range(0, before.size()).toArray() : new int[] {own}) {
            Set<String> used = variablesOf(place.page.parsed(), index);
            Map<String, String> added = new HashMap<>(newVariables);
            if (index != own) {
                added.keySet().retainAll(variablesOf(after, index));
                added.keySet().removeAll(used);
            }
            Set<String> droppable = new HashSet<>(used);
            droppable.addAll(sharedVariablesOf(place.page, place.page.parsed(), index));
            droppable.removeAll(sharedVariablesOf(place.page, after, index));
            after = VariableDefinitions.update(after, index, droppable, added);
        }
        return leadingTo(place, after);
    }

    /** The smallest edit that gives another text. The builder follows the caret, so that must not leave its root. */
    static CaretEdit leadingTo(RowSource place, Parsed after) {
        CaretEdit whole = CaretEdit.after(
                TextEdit.between(place.page.text(), after.source().text()));
        if (!keepsDefinition(place, after)) {
            return whole;
        }
        Definition edited = after.document().definitions().get(place.root().index());
        return new CaretEdit(whole.edit(), Math.max(edited.start(), Math.min(whole.caret(), edited.end())));
    }

    private static Set<String> variablesOf(Parsed parsed, int index) {
        List<Definition> definitions = parsed.document().definitions();
        return index < definitions.size() && definitions.get(index) instanceof OperationDefinition operation
                ? UsedNames.of(parsed, operation).variables()
                : Set.of();
    }

    private static Set<String> sharedVariablesOf(BuilderContext page, Parsed parsed, int index) {
        List<Definition> definitions = parsed.document().definitions();
        return index < definitions.size()
                ? page.shared().variablesNeededBy(parsed.document(), definitions.get(index))
                : Set.of();
    }

    private static boolean keepsDefinition(RowSource place, Parsed after) {
        int count = after.document().definitions().size();
        return place.root().index() < count
                && count >= place.page.parsed().document().definitions().size();
    }
}
