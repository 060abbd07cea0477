package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.refactor.internal.Parameters;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Changes of a value that concern the JSON of the variables too. */
final class VariableEdits {
    private VariableEdits() {}

    /** Writes a value. A variable that the JSON lacks takes over the old value, and one that is now unused goes. */
    static Rewrite write(ValueRow source, String text, String json) {
        String name = text.startsWith("$") ? text.substring(1) : "";
        CaretEdit edit = EditCompleter.of(
                source, source.write(text), name.isEmpty() ? Map.of() : Map.of(name, source.type.toString()));
        boolean lacksKey = !name.isEmpty() && !VariableKeys.of(json).contains(name);
        Value old = source.value;
        if (old instanceof Variable variable) {
            String oldName = variable.name().value();
            if (namesIn(Parser.parse(edit.edit().applyTo(source.context.text())).document())
                    .contains(oldName)) {
                return Rewrite.of(edit);
            }
            return new Rewrite(
                    edit, lacksKey ? VariableKeys.rename(json, oldName, name) : VariableKeys.remove(json, oldName));
        }
        return lacksKey
                        && old != null
                        && !(old instanceof MissingValue)
                        && !old.origin().isDamaged()
                        && namesIn(old).isEmpty()
                ? new Rewrite(edit, VariableKeys.put(json, name, JsonValues.toJson(old)))
                : Rewrite.of(edit);
    }

    /** Only for a row that is ticked. */
    static Result<Rewrite> toggle(ValueRow source, String json) {
        Value value = source.value;
        BuilderContext context = source.context;
        if (value == null || value instanceof MissingValue) {
            return refusal("Give it a value first.");
        }
        int entry = source.node() instanceof Directive directive
                ? requireNonNull(directive.argument("if")).start()
                : requireNonNull(source.node()).start();
        if (value instanceof Variable variable) {
            return Parameters.toLiteral(context.schema(), context.parsed(), json, entry)
                    .map(Result::success)
                    .orElseGet(() -> refusal("Correct the value of \"" + variable.name() + "\" in Variables first."));
        }
        if (!namesIn(value).isEmpty()) {
            return refusal("A value that holds a variable cannot become one. Turn that variable into its value first.");
        }
        return Parameters.toVariable(context.schema(), context.parsed(), json, entry)
                .map(rewrite -> source instanceof ConditionRow condition ? named(condition, json) : rewrite)
                .map(Result::success)
                .orElseGet(
                        () -> refusal(
                                "A variable needs a complete value, an operation that reaches it, and Variables that are empty or a JSON object."));
    }

    /** A variable is named after its argument, and {@code $if} would say nothing. */
    private static Rewrite named(ConditionRow condition, String json) {
        List<String> taken = new ArrayList<>(VariableKeys.of(json));
        taken.addAll(namesIn(condition.context.parsed().document()));
        return write(condition, "$" + Nodes.freeName(condition.variableName(), taken), json);
    }

    private static List<String> namesIn(Node node) {
        return Nodes.under(node, Variable.class).stream()
                .map(variable -> variable.name().value())
                .toList();
    }

    private static Result<Rewrite> refusal(String reason) {
        return Result.failure(GraphQLError.of(reason));
    }
}
