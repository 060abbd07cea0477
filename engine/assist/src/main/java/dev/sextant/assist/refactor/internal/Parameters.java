package dev.sextant.assist.refactor.internal;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.internal.UsedNames;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a literal into a variable and back, with the definitions and the variables' JSON in step. */
public final class Parameters {
    private Parameters() {}

    /**
     * Makes a variable of the value of the innermost argument or input field at an offset. It is named after the
     * input, and defined in each operation that reaches it. Empty if the value holds a variable or a syntax error, if
     * no operation reaches it, or if the JSON is something other than an object.
     */
    public static Optional<Rewrite> toVariable(Schema schema, Parsed parsed, String json, int offset) {
        Cursor at = valueAt(schema, parsed, offset).orElse(null);
        if (at == null
                || !(at.node() instanceof Value value)
                || value.origin().isDamaged()
                || !Nodes.under(value, Variable.class).isEmpty()) {
            return Optional.empty();
        }
        InputValue input = at.inputValue();
        Optional<Type> type = Nodes.variableType(at);
        List<OperationDefinition> operations = Nodes.operationsAround(parsed, at);
        if (input == null || type.isEmpty() || operations.isEmpty()) {
            return Optional.empty();
        }
        List<String> taken = new ArrayList<>(VariableKeys.of(json));
        Nodes.under(parsed.document(), Variable.class)
                .forEach(each -> taken.add(each.name().value()));
        String name = VariableNames.of(at, taken);
        TextEdit given = VariableKeys.put(json, name, JsonValues.toJson(value));
        List<TextEdit> edits = new ArrayList<>();
        operations.forEach(operation -> VariableDefinitions.define(
                        parsed, operation, name, type.get().toString())
                .ifPresent(edits::add));
        edits.add(new LayoutEdits(parsed).replace(value, Snippet.of("$" + name)));
        return given.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Rewrite(Edits.keeping(value.end(), parsed.source().text(), edits), given));
    }

    /**
     * Replaces the variable that is the value of the innermost argument or input field at an offset with its value
     * from the JSON, or else its default, or else the plainest of its type. Its definition and its key go with its
     * last use. Empty if there is no such variable, or if its JSON cannot be written as GraphQL.
     */
    public static Optional<Rewrite> toLiteral(Schema schema, Parsed parsed, String json, int offset) {
        Cursor at = valueAt(schema, parsed, offset).orElse(null);
        if (at == null || !(at.node() instanceof Variable variable)) {
            return Optional.empty();
        }
        String name = variable.name().value();
        return literal(parsed, json, at, name).map(literal -> {
            String text = parsed.source().text();
            TextEdit inlined = new LayoutEdits(parsed).replace(variable, Snippet.of(literal));
            Parsed after = Parser.parse(inlined.applyTo(text));
            List<TextEdit> removals = new ArrayList<>();
            for (OperationDefinition operation :
                    Nodes.operationsAround(after, Walker.at(null, after.document(), variable.start()))) {
                VariableDefinitions.find(operation, name)
                        .filter(unused -> {
                            UsedNames uses = UsedNames.of(after, operation);
                            return !uses.variables().contains(name)
                                    && uses.elsewhere().isEmpty();
                        })
                        .map(unused -> new LayoutEdits(after)
                                .removeFromParentheses(operation.start(), operation.variables(), unused))
                        .ifPresent(removals::add);
            }
            CaretEdit tidied =
                    Edits.keeping(inlined.shift(variable.end()), after.source().text(), removals);
            long left = Nodes.under(after.document(), Variable.class).stream()
                    .filter(each -> each.name().value().equals(name))
                    .count();
            return new Rewrite(
                    new CaretEdit(
                            TextEdit.between(
                                    text, tidied.edit().applyTo(after.source().text())),
                            tidied.caret()),
                    left == removals.size() ? VariableKeys.remove(json, name) : Edits.NONE);
        });
    }

    private static Optional<String> literal(Parsed parsed, String json, Cursor at, String name) {
        Optional<JsonNode> given =
                JsonReader.read(json).flatMap(root -> root.entry(name)).map(JsonNode.Entry::value);
        if (given.isPresent()) {
            return JsonValues.toLiteral(json, given.get(), at.inputType()).map(Printer::inline);
        }
        return Nodes.operationsAround(parsed, at).stream()
                .flatMap(operation -> VariableDefinitions.find(operation, name).stream())
                .findFirst()
                .map(VariableDefinition::defaultValue)
                .filter(preset -> !preset.origin().isDamaged() && !(preset instanceof MissingValue))
                .map(Printer::inline)
                .or(() -> Optional.ofNullable(at.inputValue()).map(Literals::initial));
    }

    private static Optional<Cursor> valueAt(Schema schema, Parsed parsed, int offset) {
        Cursor cursor = Walker.at(schema, parsed.document(), offset);
        if (cursor.nearest(VariableDefinition.class) != null) {
            return Optional.empty();
        }
        return Nodes.upFrom(cursor)
                .flatMap(each -> Stream.ofNullable(valueOf(each.node())))
                .findFirst()
                .filter(value -> !(value instanceof MissingValue))
                .flatMap(value -> Nodes.upFrom(Walker.at(schema, parsed.document(), value.start()))
                        .filter(each -> each.node() instanceof Value
                                && Span.of(each.node()).equals(Span.of(value)))
                        .findFirst());
    }

    private static @Nullable Value valueOf(Node node) {
        if (node instanceof Argument argument) {
            return argument.value();
        }
        return node instanceof ObjectField field ? field.value() : null;
    }
}
