package dev.sextant.assist.builder;

import dev.sextant.assist.internal.ArgumentLayout;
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

    static CaretEdit of(RowSource source, TextEdit edit) {
        return of(source, edit, Map.of());
    }

    /** As {@link #of(RowSource, TextEdit)}, given the type of each variable that the edit may have brought in. */
    static CaretEdit of(RowSource source, TextEdit edit, Map<String, String> newVariables) {
        Parsed after = Parser.parse(edit.applyTo(source.context.text()));
        if (!keepsDefinition(source, after)) {
            return leadingTo(source, after);
        }
        int own = source.root().index();
        List<Definition> before = source.context.parsed().document().definitions();
        boolean shared = source.isInFragment() && after.document().definitions().size() == before.size();
        for (int index : shared ? IntStream.range(0, before.size()).toArray() : new int[] {own}) {
            Set<String> used = variablesOf(source.context.parsed(), index);
            Map<String, String> added = new HashMap<>(newVariables);
            if (index != own) {
                added.keySet().retainAll(variablesOf(after, index));
                added.keySet().removeAll(used);
            }
            Set<String> droppable = new HashSet<>(used);
            droppable.addAll(sharedVariablesOf(source.context, source.context.parsed(), index));
            droppable.removeAll(sharedVariablesOf(source.context, after, index));
            after = VariableDefinitions.update(after, index, droppable, added);
        }
        return leadingTo(source, ArgumentLayout.after(source.context.parsed(), after));
    }

    /** The smallest edit that gives another text. The builder follows the caret, so that must not leave its root. */
    static CaretEdit leadingTo(RowSource source, Parsed after) {
        CaretEdit whole = CaretEdit.after(
                TextEdit.between(source.context.text(), after.source().text()));
        if (!keepsDefinition(source, after)) {
            return whole;
        }
        Definition edited = after.document().definitions().get(source.root().index());
        return new CaretEdit(whole.edit(), Math.max(edited.start(), Math.min(whole.caret(), edited.end())));
    }

    private static Set<String> variablesOf(Parsed parsed, int index) {
        List<Definition> definitions = parsed.document().definitions();
        return index < definitions.size() && definitions.get(index) instanceof OperationDefinition operation
                ? UsedNames.of(parsed, operation).variables()
                : Set.of();
    }

    private static Set<String> sharedVariablesOf(BuilderContext context, Parsed parsed, int index) {
        List<Definition> definitions = parsed.document().definitions();
        return index < definitions.size()
                ? context.shared().variablesNeededBy(parsed.document(), definitions.get(index))
                : Set.of();
    }

    private static boolean keepsDefinition(RowSource source, Parsed after) {
        int count = after.document().definitions().size();
        return source.root().index() < count
                && count >= source.context.parsed().document().definitions().size();
    }
}
