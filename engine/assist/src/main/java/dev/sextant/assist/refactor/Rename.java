package dev.sextant.assist.refactor;

import dev.sextant.assist.internal.Blocks;
import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.navigation.Symbol;
import dev.sextant.assist.navigation.Symbols;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Renames a variable, a fragment or an operation in all its places. */
final class Rename {
    private Rename() {}

    /**
     * Renames the symbol at a caret. A variable's key in the JSON follows, or is copied if another operation still
     * needs it. Fails, saying why, if there is nothing to rename or the name cannot be had.
     */
    static Result<Rewrite> at(Parsed parsed, String json, int caret, String newName) {
        Symbols symbols = new Symbols(null, parsed);
        Symbol symbol = symbols.at(caret).orElse(null);
        if (symbol == null) {
            return failure("Only variables, fragments and operations can be renamed.");
        }
        boolean variable = symbol.kind() == Symbol.Kind.VARIABLE;
        String name = variable && newName.startsWith("$") ? newName.substring(1) : newName;
        if (!Name.isValid(name)) {
            return failure("A name has ASCII letters, digits and underscores, and no digit first.");
        }
        if (symbol.kind() == Symbol.Kind.FRAGMENT && name.equals("on")) {
            return failure("A fragment cannot be called \"on\".");
        }
        if (!name.equals(symbol.name())
                && taken(parsed, symbol).anyMatch(each -> each.value().equals(name))) {
            return failure("The name \"" + name + "\" is taken.");
        }
        List<Span> places = symbol.kind() == Symbol.Kind.OPERATION ? List.of(symbol.span()) : symbols.usages(symbol);
        List<TextEdit> edits = places.stream()
                .map(place -> new TextEdit(place.start(), place.end(), name))
                .toList();
        return Result.success(new Rewrite(
                Edits.keeping(symbol.span().end(), parsed.source().text(), edits),
                variable ? moveKey(parsed, json, symbol.name(), name, places) : Edits.NONE));
    }

    /** All operations share one JSON text, so a variable's name is taken even by one of another operation. */
    private static Stream<Name> taken(Parsed parsed, Symbol symbol) {
        Document document = parsed.document();
        return switch (symbol.kind()) {
            case VARIABLE -> Nodes.under(document, Variable.class).stream().map(Variable::name);
            case FRAGMENT -> document.fragments().stream().map(FragmentDefinition::name);
            default -> document.operations().stream().flatMap(operation -> Stream.ofNullable(operation.name()));
        };
    }

    private static TextEdit moveKey(Parsed parsed, String json, String key, String newKey, List<Span> renamed) {
        boolean stillNeeded = parsed.document().operations().stream()
                .flatMap(operation -> VariableDefinitions.find(operation, key).stream())
                .anyMatch(definition ->
                        !renamed.contains(Span.of(definition.variable().name())));
        if (!stillNeeded) {
            return VariableKeys.rename(json, key, newKey);
        }
        return JsonReader.read(json)
                .flatMap(root -> root.entry(key))
                .map(JsonNode.Entry::value)
                .map(value -> VariableKeys.put(json, newKey, Blocks.reindent(json, value.span(), "")))
                .orElse(Edits.NONE);
    }

    private static Result<Rewrite> failure(String message) {
        return new Result.Failure<>(List.of(new GraphQLError(message, List.of(), List.of(), Map.of())));
    }
}
