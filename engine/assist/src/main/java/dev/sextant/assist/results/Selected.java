package dev.sextant.assist.results;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that share a response name at one place in a result, with their definitions where those are known. */
record Selected(List<String> path, List<Field> fields, List<OutputField> definitions, List<Scope> scopes) {
    /** A selection set, and the type that it selects from. */
    record Scope(SelectionSet selections, @Nullable NamedType type) {}

    static Selected root(@Nullable Schema schema, OperationDefinition operation) {
        Scope scope = new Scope(operation.selectionSet(), schema == null ? null : schema.rootType(operation.kind()));
        return new Selected(List.of(), List.of(), List.of(), List.of(scope));
    }

    Field field() {
        return fields.get(0);
    }

    String fieldName() {
        return field().name().value();
    }

    /** What is selected below, through fragments, by response name. */
    Map<String, Selected> children(@Nullable Schema schema, Map<String, FragmentDefinition> fragments) {
        Map<String, Selected> children = new LinkedHashMap<>();
        Set<String> spread = new HashSet<>();
        Deque<Scope> open = new ArrayDeque<>(scopes);
        for (Scope scope = open.poll(); scope != null; scope = open.poll()) {
            for (Selection selection : scope.selections().selections()) {
                if (selection instanceof Field field) {
                    OutputField definition = schema != null && scope.type() instanceof CompositeType parent
                            ? schema.field(parent, field.name().value())
                            : null;
                    children.computeIfAbsent(field.responseName(), this::child).add(field, definition);
                } else if (selection instanceof InlineFragment inline) {
                    TypeRef.Named on = inline.typeCondition();
                    open.add(new Scope(inline.selectionSet(), on == null ? scope.type() : type(schema, on)));
                } else if (selection instanceof FragmentSpread use
                        && spread.add(use.name().value())) {
                    Optional.ofNullable(fragments.get(use.name().value()))
                            .ifPresent(found ->
                                    open.add(new Scope(found.selectionSet(), type(schema, found.typeCondition()))));
                }
            }
        }
        return children;
    }

    private Selected child(String responseName) {
        List<String> longer =
                Stream.concat(path.stream(), Stream.of(responseName)).toList();
        return new Selected(longer, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private void add(Field field, @Nullable OutputField definition) {
        fields.add(field);
        if (definition != null) {
            definitions.add(definition);
        }
        SelectionSet below = field.selectionSet();
        if (below != null) {
            scopes.add(new Scope(
                    below, definition == null ? null : definition.type().named()));
        }
    }

    private static @Nullable NamedType type(@Nullable Schema schema, TypeRef.Named name) {
        return schema == null ? null : schema.type(name.name().value());
    }
}
