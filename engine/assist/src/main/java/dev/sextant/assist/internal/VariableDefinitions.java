package dev.sextant.assist.internal;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** Keeps an operation's variable definitions in step with an edit, so that a click leaves it as valid as it was. */
public final class VariableDefinitions {
    private VariableDefinitions() {}

    /**
     * Defines new variables and drops those that the edit has left unused.
     *
     * @param index the operation's place among the definitions
     * @param added the type of each variable that the edit may have brought in
     */
    public static Parsed update(Parsed edited, int index, Set<String> usedBefore, Map<String, String> added) {
        Parsed parsed = edited;
        for (Map.Entry<String, String> variable : added.entrySet()) {
            parsed = change(
                    parsed, index, (now, operation) -> define(now, operation, variable.getKey(), variable.getValue()));
        }
        if (!usedBefore.isEmpty()
                && parsed.document().definitions().get(index) instanceof OperationDefinition current) {
            Set<String> unused = new TreeSet<>(usedBefore);
            unused.removeAll(UsedNames.of(parsed, current).variables());
            for (String name : unused) {
                parsed = change(
                        parsed,
                        index,
                        (now, operation) -> find(operation, name)
                                .map(found -> new LayoutEdits(now)
                                        .removeFromParentheses(operation.start(), operation.variables(), found)));
            }
        }
        return parsed;
    }

    private static Parsed change(
            Parsed parsed, int index, BiFunction<Parsed, OperationDefinition, Optional<TextEdit>> edit) {
        if (!(parsed.document().definitions().get(index) instanceof OperationDefinition operation)) {
            return parsed;
        }
        return edit.apply(parsed, operation)
                .map(found -> Parser.parse(found.applyTo(parsed.source().text())))
                .filter(after -> after.document().definitions().size()
                        == parsed.document().definitions().size())
                .orElse(parsed);
    }

    public static Optional<TextEdit> define(Parsed parsed, OperationDefinition operation, String name, String type) {
        if (find(operation, name).isPresent()) {
            return Optional.empty();
        }
        String text = parsed.source().text();
        String definition = "$" + name + ": " + type;
        if (text.charAt(operation.start()) == '{') {
            return Optional.of(new TextEdit(operation.start(), operation.start(), "query (" + definition + ") "));
        }
        LayoutEdits splices = new LayoutEdits(parsed);
        Name operationName = operation.name();
        if (operationName != null) {
            return Optional.of(splices.addInParentheses(operationName.end(), operation.variables(), definition));
        }
        StringValue description = operation.description();
        int keywordEnd = splices.tokenAfter(description == null ? operation.start() : description.end())
                .end();
        TextEdit edit = splices.addInParentheses(keywordEnd, operation.variables(), definition);
        return Optional.of(
                edit.start() == keywordEnd ? new TextEdit(keywordEnd, edit.end(), " " + edit.replacement()) : edit);
    }

    public static Optional<VariableDefinition> find(OperationDefinition operation, String name) {
        return operation.variables().stream()
                .filter(definition -> definition.variable().name().value().equals(name))
                .findFirst();
    }
}
