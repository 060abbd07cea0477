package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.DocumentIndex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations and fragments of a document, taken apart once for all rules. The lists hold nothing from shared fragments. */
public final class OperationIndex extends DocumentIndex {
    final boolean library;
    final List<Operation> operations = new ArrayList<>();
    final List<Body> fragments = new ArrayList<>();
    final List<Scope> scopes = new ArrayList<>();
    final List<FieldUse> fields = new ArrayList<>();
    final List<FragmentUse> fragmentUses = new ArrayList<>();
    final List<Literal> literals = new ArrayList<>();
    final List<DeprecatedUse> deprecatedUses = new ArrayList<>();

    private final Map<String, Body> fragmentsByName = new HashMap<>();
    private final Map<String, FragmentDefinition> shared = new HashMap<>();
    private int scopeCount;

    /** An operation with its own body first, then those of all the fragments that it reaches. */
    record Operation(OperationDefinition node, List<Body> bodies) {
        /** Whether none of the bodies has a syntax error. */
        boolean isWhole() {
            return bodies.stream().noneMatch(body -> body.definition.origin().isDamaged());
        }

        String label() {
            return node.name() == null
                    ? "this " + node.kind().keyword()
                    : node.kind().keyword() + " \"" + node.name() + "\"";
        }
    }

    /** A spread or an inline fragment, in a selection set of the parent type. */
    record FragmentUse(Selection node, @Nullable CompositeType parent) {}

    /** The whole value of an argument, or a variable's default. */
    record Literal(Value value, Type type) {}

    record DeprecatedUse(Node node, Member member) {}

    /** Indexes a document. In a library, fragments need not be used. */
    public OperationIndex(
            Schema schema, Document document, Collection<FragmentDefinition> sharedFragments, boolean library) {
        super(schema, document);
        this.library = library;
        sharedFragments.forEach(fragment -> shared.putIfAbsent(fragment.name().value(), fragment));
        List<Body> bodies = new ArrayList<>();
        for (ExecutableDefinition definition : document.definitions(ExecutableDefinition.class)) {
            bodies.add(Indexer.index(this, definition, true));
        }
        for (Body body : bodies) {
            if (body.definition instanceof FragmentDefinition fragment) {
                fragments.add(body);
                fragmentsByName.put(fragment.name().value(), body);
            }
        }
        for (Body body : bodies) {
            if (body.definition instanceof OperationDefinition operation) {
                operations.add(new Operation(operation, reachedFrom(body)));
            }
        }
    }

    @Override
    public Stream<String> typeNames() {
        return schema().types().stream().map(NamedType::name);
    }

    @Override
    public boolean knowsType(String name) {
        return schema().type(name) != null;
    }

    Scope newScope(SelectionSet set) {
        return new Scope(scopeCount++, set);
    }

    /** The body of the fragment that a spread names, or null. A shared one is indexed when it is first asked for. */
    @Nullable
    Body body(FragmentSpread spread) {
        String name = spread.name().value();
        Body body = fragmentsByName.get(name);
        FragmentDefinition elsewhere = body == null ? shared.get(name) : null;
        if (elsewhere != null) {
            body = Indexer.index(this, elsewhere, false);
            fragmentsByName.put(name, body);
        }
        return body;
    }

    @Nullable
    FragmentDefinition fragment(String name) {
        Body body = fragmentsByName.get(name);
        return body != null ? (FragmentDefinition) body.definition : shared.get(name);
    }

    Stream<String> fragmentNames() {
        return Stream.concat(fragmentsByName.keySet().stream(), shared.keySet().stream());
    }

    /** The given scopes, then those of all the fragments that are spread at their level, each once. */
    List<Scope> withFragments(List<Scope> start) {
        if (start.size() == 1 && start.get(0).spreads.isEmpty()) {
            return start;
        }
        Set<Scope> found = new LinkedHashSet<>();
        Deque<Scope> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            Scope scope = pending.pop();
            if (found.add(scope)) {
                for (int i = scope.spreads.size() - 1; i >= 0; i--) {
                    Body body = body(scope.spreads.get(i));
                    if (body != null) {
                        pending.push(body.scope);
                    }
                }
            }
        }
        return List.copyOf(found);
    }

    private List<Body> reachedFrom(Body start) {
        List<Body> reached = new ArrayList<>(List.of(start));
        Set<Body> seen = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (FragmentSpread spread : reached.get(i).spreads) {
                Body next = body(spread);
                if (next != null && seen.add(next)) {
                    reached.add(next);
                }
            }
        }
        return reached;
    }
}
