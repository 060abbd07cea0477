package dev.sextant.assist.fix;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.TokenKind;
import java.util.List;
import java.util.stream.Stream;

/** Fixes that add, change or remove the definition of a variable, a fragment or an operation. */
final class DefinitionFixes {
    private DefinitionFixes() {}

    static Stream<Fix> defineVariable(Problem problem) {
        return problem.at(0, Variable.class)
                .flatMap(use -> Nodes.variableType(use).stream().map(type -> {
                    String name = ((Variable) use.node()).name().value();
                    List<TextEdit> edits = Nodes.operationsAround(problem.parsed(), use).stream()
                            .flatMap(operation ->
                                    VariableDefinitions.define(problem.parsed(), operation, name, type.toString())
                                            .stream())
                            .toList();
                    return Fix.of(
                            "Define $" + name + ": " + type,
                            Edits.keeping(use.node().end(), problem.text(), edits));
                }));
    }

    static Stream<Fix> removeVariable(Problem problem) {
        return problem.at(0, VariableDefinition.class).map(cursor -> {
            OperationDefinition operation =
                    (OperationDefinition) cursor.ancestors().get(0);
            String name = ((VariableDefinition) cursor.node()).variable().name().value();
            TextEdit edit =
                    problem.splices().removeFromParentheses(operation.start(), operation.variables(), cursor.node());
            boolean last = problem.parsed().document().operations().stream()
                            .filter(each -> VariableDefinitions.find(each, name).isPresent())
                            .count()
                    == 1;
            return new Fix(
                    "Remove $" + name,
                    Fix.Kind.QUICK_FIX,
                    new Rewrite(CaretEdit.after(edit), last ? VariableKeys.remove(problem.json(), name) : Edits.NONE));
        });
    }

    static Stream<Fix> retypeVariable(Problem problem) {
        return problem.node(0, VariableDefinition.class)
                .flatMap(definition -> problem.at(1, Variable.class)
                        .flatMap(use -> Nodes.variableType(use).stream())
                        .map(type -> Fix.of(
                                "Change the type of $" + definition.variable().name() + " to " + type,
                                new TextEdit(
                                        definition.type().start(),
                                        definition.type().end(),
                                        type.toString()))));
    }

    static Stream<Fix> defineFragment(Problem problem) {
        return problem.at(0, Name.class)
                .flatMap(name -> Stream.ofNullable(name.parentType()).map(type -> {
                    String head = "fragment " + name.node() + " on " + type;
                    TextEdit edit = problem.splices()
                            .addDefinition(new Snippet(head, Snippet.of(SelectionFixes.firstLeaf(type))));
                    return Fix.of(
                            "Define " + head,
                            new CaretEdit(
                                    edit, edit.start() + edit.replacement().lastIndexOf("\n}")));
                }));
    }

    static Stream<Fix> removeFragment(Problem problem) {
        return problem.node(0, FragmentDefinition.class)
                .map(fragment -> Fix.of(
                        "Remove fragment " + fragment.name(), problem.splices().removeDefinition(fragment)));
    }

    static Stream<Fix> nameOperation(Problem problem) {
        return problem.node(0, OperationDefinition.class).map(operation -> {
            String name = Nodes.freeName(
                    operation.kind().defaultTypeName(),
                    problem.parsed().document().operations().stream()
                            .flatMap(each -> Stream.ofNullable(each.name()))
                            .map(Name::value)
                            .toList());
            StringValue description = operation.description();
            LayoutEdits.Token first =
                    problem.splices().tokenAfter(description == null ? operation.start() : description.end());
            TextEdit edit = first.kind() == TokenKind.BRACE_OPEN
                    ? new TextEdit(first.start(), first.start(), "query " + name + " ")
                    : new TextEdit(first.end(), first.end(), " " + name);
            return Fix.of("Name the operation " + name, edit);
        });
    }
}
