package dev.sextant.assist.fix;

import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.PlaceholdersInStrings;
import dev.sextant.assist.refactor.internal.Parameters;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Walker;
import java.util.stream.Stream;

/** A validation problem, with all that is needed to fix it. Its fixes depend on the rule that reported it. */
record Problem(Schema schema, Parsed parsed, String json, Diagnostic diagnostic) {
    Stream<Fix> fixes() {
        Stream<Fix> others = switch (diagnostic.rule()) {
            case "FieldsOnCorrectType" -> SelectionFixes.unknownField(this);
            case "ScalarLeafs" -> SelectionFixes.subfields(this);
            case "OverlappingFieldsCanBeMerged" -> SelectionFixes.alias(this);
            case "ProvidedRequiredArguments" -> InputFixes.missingArguments(this);
            case "KnownArgumentNames" -> InputFixes.unknownArgument(this);
            case "ValuesOfCorrectType" -> InputFixes.wrongValue(this);
            case "NoUndefinedVariables" -> DefinitionFixes.defineVariable(this);
            case "NoUnusedVariables" -> DefinitionFixes.removeVariable(this);
            case "VariablesInAllowedPosition" -> DefinitionFixes.retypeVariable(this);
            case "KnownFragmentNames" -> DefinitionFixes.defineFragment(this);
            case "NoUnusedFragments" -> DefinitionFixes.removeFragment(this);
            case "LoneAnonymousOperation" -> DefinitionFixes.nameOperation(this);
            case PlaceholdersInStrings.RULE -> toVariable();
            default -> Stream.empty();
        };
        return Stream.concat(suggestions(), others);
    }

    /** The cursor of the node of a class that fills one of the problem's locations, if there is one. */
    Stream<Cursor> at(int place, Class<? extends Node> kind) {
        return diagnostic.locations().stream()
                .skip(place)
                .limit(1)
                .flatMap(location -> Nodes.upFrom(Walker.at(schema, parsed.document(), location.start()))
                        .filter(cursor -> kind.isInstance(cursor.node())
                                && Span.of(cursor.node()).equals(new Span(location.start(), location.end())))
                        .limit(1));
    }

    <T extends Node> Stream<T> node(int place, Class<T> kind) {
        return at(place, kind).map(cursor -> kind.cast(cursor.node()));
    }

    LayoutEdits splices() {
        return new LayoutEdits(parsed);
    }

    String text() {
        return parsed.source().text();
    }

    private Stream<Fix> toVariable() {
        return Parameters.toVariable(
                        schema, parsed, json, diagnostic.locations().get(0).start())
                .stream()
                .map(rewrite -> new Fix("Turn the value into a variable", Fix.Kind.QUICK_FIX, rewrite));
    }

    private Stream<Fix> suggestions() {
        return node(0, Node.class)
                .map(Problem::nameOf)
                .flatMap(name -> diagnostic.suggestions().stream()
                        .map(meant ->
                                Fix.of("Change to \"" + meant + "\"", new TextEdit(name.start(), name.end(), meant))));
    }

    private static Node nameOf(Node node) {
        if (node instanceof Field field) {
            return field.name();
        } else if (node instanceof Argument argument) {
            return argument.name();
        } else if (node instanceof ObjectField field) {
            return field.name();
        } else if (node instanceof Directive directive) {
            return directive.name();
        }
        return node instanceof Variable variable ? variable.name() : node;
    }
}
