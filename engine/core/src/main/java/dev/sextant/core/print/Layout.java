package dev.sextant.core.print;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.MemberDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.VariableDefinition;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the layout for any node. */
final class Layout {
    private final Trivia trivia;
    private final Sequences sequences;
    private final ValueLayout values;
    private final OperationLayout operations;
    private final TypeSystemLayout typeSystem;

    Layout(Trivia trivia, boolean blockStrings) {
        this.trivia = trivia;
        this.sequences = new Sequences(trivia);
        this.values = new ValueLayout(trivia, sequences, blockStrings);
        this.operations = new OperationLayout(trivia, sequences, values);
        this.typeSystem = new TypeSystemLayout(sequences, values);
    }

    Doc of(Node node) {
        if (node instanceof Document document) {
            return document(document);
        } else if (node instanceof OperationDefinition operation) {
            return operations.operation(operation);
        } else if (node instanceof FragmentDefinition fragment) {
            return operations.fragment(fragment);
        } else if (node instanceof VariableDefinition variable) {
            return operations.variable(variable);
        } else if (node instanceof SelectionSet set) {
            return operations.selectionSet(set);
        } else if (node instanceof Selection selection) {
            return operations.selection(selection);
        } else if (node instanceof Argument argument) {
            return values.argument(argument);
        } else if (node instanceof Directive directive) {
            return values.directive(directive);
        } else if (node instanceof Value value) {
            return values.value(value);
        } else if (node instanceof ObjectField field) {
            return values.objectField(field);
        } else if (node instanceof SchemaDefinition schema) {
            return typeSystem.schema(schema);
        } else if (node instanceof RootOperation root) {
            return typeSystem.root(root);
        } else if (node instanceof TypeDefinition type) {
            return typeSystem.type(type);
        } else if (node instanceof DirectiveDefinition directive) {
            return typeSystem.directive(directive);
        } else if (node instanceof MemberDefinition member) {
            return typeSystem.member(member);
        }
        // Names and type references print as themselves.
        return Doc.text(node.toString());
    }

    private Doc document(Document document) {
        Doc between = trivia.hasSource() ? Doc.HARD_LINE : Doc.concat(Doc.HARD_LINE, Doc.HARD_LINE);
        Sequences.Separators separators = new Sequences.Separators(Doc.EMPTY, between, true);
        List<Definition> definitions = document.definitions();
        Set<Definition> afterOpenEnd = trivia.hasSource() ? Set.of() : afterTypeSystemDefinitions(definitions);
        return sequences.of(definitions, Integer.MAX_VALUE, separators, definition -> {
            boolean needsKeyword = definition instanceof OperationDefinition operation
                    && afterOpenEnd.contains(operation)
                    && operations.isShorthand(operation);
            return needsKeyword ? Doc.concat(Doc.text("query "), of(definition)) : of(definition);
        });
    }

    /** A bare brace after {@code type T} would be read as that type's fields. */
    private static Set<Definition> afterTypeSystemDefinitions(List<Definition> definitions) {
        Set<Definition> found = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 1; i < definitions.size(); i++) {
            if (!(definitions.get(i - 1) instanceof ExecutableDefinition)) {
                found.add(definitions.get(i));
            }
        }
        return found;
    }
}
