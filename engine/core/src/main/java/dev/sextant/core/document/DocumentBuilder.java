package dev.sextant.core.document;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The body of a document with several operations. A fragment may be added before or after what spreads it by name. */
public final class DocumentBuilder {
    private final List<OperationDefinition> operations = new ArrayList<>();
    private final UsedDefinitions fragments = new UsedDefinitions();
    private final Map<Name, FragmentUses> uses = new HashMap<>();

    /** The variables and the spreads in one fragment's own text. */
    private record FragmentUses(List<VariableDefinition> variables, Set<Name> spreads) {}

    DocumentBuilder() {}

    /** Adds a query, and the fragments that it spreads as objects. */
    public DocumentBuilder query(String name, Consumer<OperationBuilder> body) {
        return add(Documents.query(name, body));
    }

    /** Adds a mutation, and the fragments that it spreads as objects. */
    public DocumentBuilder mutation(String name, Consumer<OperationBuilder> body) {
        return add(Documents.mutation(name, body));
    }

    /** Adds a subscription, and the fragments that it spreads as objects. */
    public DocumentBuilder subscription(String name, Consumer<OperationBuilder> body) {
        return add(Documents.subscription(name, body));
    }

    /** Adds a fragment, whether or not anything spreads it. */
    public DocumentBuilder fragment(String name, String type, Consumer<FragmentBuilder> body) {
        return add(Documents.fragment(name, type, body));
    }

    /** Adds a fragment that was built apart, whether or not anything spreads it. */
    public DocumentBuilder add(Fragment fragment) {
        List<VariableDefinition> variables = fragment.needs().variables();
        add(fragment.definition(), variables);
        fragment.needs().fragments().forEach(inner -> add(inner, variables));
        return this;
    }

    /**
     * Adds the operations and fragments of another document, such as one from {@code Projections}.
     *
     * @throws IllegalArgumentException if it has type system definitions
     */
    public DocumentBuilder add(Document document) {
        for (Definition definition : document.definitions()) {
            if (!(definition instanceof OperationDefinition || definition instanceof FragmentDefinition)) {
                throw new IllegalArgumentException("Only operations and fragments can be added, not: " + definition);
            }
        }
        operations.addAll(document.operations());
        List<VariableDefinition> variables = document.operations().stream()
                .flatMap(operation -> operation.variables().stream())
                .toList();
        document.fragments().forEach(fragment -> add(fragment, variables));
        return this;
    }

    Document build() {
        checkNames();
        List<Definition> definitions = new ArrayList<>();
        operations.forEach(operation -> definitions.add(withVariablesOfFragments(operation)));
        definitions.addAll(fragments.fragments());
        if (definitions.isEmpty()) {
            throw new IllegalArgumentException("The document is empty. Add an operation or a fragment.");
        }
        return Document.of(definitions);
    }

    private void add(FragmentDefinition fragment, List<VariableDefinition> inScope) {
        fragments.add(fragment);
        uses.computeIfAbsent(fragment.name(), name -> {
            Set<Name> used = new HashSet<>();
            each(fragment, Variable.class, variable -> used.add(variable.name()));
            // Taking each name once keeps the first of its definitions.
            List<VariableDefinition> variables = inScope.stream()
                    .filter(variable -> used.remove(variable.variable().name()))
                    .toList();
            return new FragmentUses(variables, spreadsIn(fragment));
        });
    }

    private void checkNames() {
        Set<Name> names = new HashSet<>();
        for (OperationDefinition operation : operations) {
            Name name = operation.name();
            if (name == null && operations.size() > 1) {
                throw new IllegalArgumentException("A " + operation.kind().keyword()
                        + " needs a name, because the document has other operations.");
            }
            if (name != null && !names.add(name)) {
                throw new IllegalArgumentException("Two operations are called \"" + name + "\". Rename one.");
            }
        }
    }

    private OperationDefinition withVariablesOfFragments(OperationDefinition operation) {
        UsedDefinitions needs = new UsedDefinitions();
        operation.variables().forEach(needs::add);
        Set<Name> reached = spreadsIn(operation);
        Deque<Name> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            FragmentUses fragment = uses.get(pending.remove());
            if (fragment != null) {
                fragment.variables().forEach(needs::add);
                fragment.spreads().stream().filter(reached::add).forEach(pending::add);
            }
        }
        return new OperationDefinition(
                operation.description(),
                operation.kind(),
                operation.name(),
                needs.variables(),
                operation.directives(),
                operation.selectionSet(),
                operation.origin());
    }

    private static Set<Name> spreadsIn(Definition definition) {
        Set<Name> names = new LinkedHashSet<>();
        each(definition, FragmentSpread.class, spread -> names.add(spread.name()));
        return names;
    }

    private static <T extends Node> void each(Node root, Class<T> kind, Consumer<T> action) {
        Walker.walk(root, cursor -> {
            if (kind.isInstance(cursor.node())) {
                action.accept(kind.cast(cursor.node()));
            }
            return Visitor.Step.CONTINUE;
        });
    }
}
