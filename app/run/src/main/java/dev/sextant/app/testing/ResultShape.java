package dev.sextant.app.testing;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an operation can return at one place of its result, worked out as it is looked into. */
final class ResultShape {
    private final Schema schema;
    private final Map<String, FragmentDefinition> fragments;
    private final Type type;
    private final List<SelectionSet> selections;
    private @Nullable Map<String, List<SelectedField>> keys;
    private final Map<String, ResultShape> children = new HashMap<>();

    /** A field, with the type that it is selected on. */
    record SelectedField(CompositeType parent, OutputField definition, Field node) {}

    private ResultShape(
            Schema schema, Map<String, FragmentDefinition> fragments, Type type, List<SelectionSet> selections) {
        this.schema = schema;
        this.fragments = fragments;
        this.type = type;
        this.selections = selections;
    }

    /** The shape of {@code data}. The document has the operation's fragments. */
    static Optional<ResultShape> of(Schema schema, Document document, OperationDefinition operation) {
        Map<String, FragmentDefinition> fragments = new HashMap<>();
        document.fragments()
                .forEach(fragment -> fragments.putIfAbsent(fragment.name().value(), fragment));
        return Optional.ofNullable(schema.rootType(operation.kind()))
                .map(root -> new ResultShape(schema, fragments, root, List.of(operation.selectionSet())));
    }

    Type type() {
        return type;
    }

    /** The shape of the items, if this is a list. */
    Optional<ResultShape> item() {
        return type.nullable() instanceof ListType list
                ? Optional.of(children.computeIfAbsent(
                        "[]", any -> new ResultShape(schema, fragments, list.item(), selections)))
                : Optional.empty();
    }

    /** The fields behind each key, if this is an object. */
    Map<String, List<SelectedField>> keys() {
        if (keys == null) {
            keys = type.nullable() instanceof CompositeType parent ? collect(parent) : Map.of();
        }
        return keys;
    }

    Optional<ResultShape> member(String key) {
        return Optional.ofNullable(keys().get(key))
                .map(fields -> children.computeIfAbsent(
                        key,
                        any -> new ResultShape(
                                schema,
                                fragments,
                                fields.get(0).definition().type(),
                                fields.stream()
                                        .flatMap(field ->
                                                Stream.ofNullable(field.node().selectionSet()))
                                        .toList())));
    }

    /** Fragments can chain without limit, so this keeps a stack of its own. */
    private Map<String, List<SelectedField>> collect(CompositeType start) {
        record PendingSet(CompositeType parent, SelectionSet set) {}
        Map<String, List<SelectedField>> found = new LinkedHashMap<>();
        Deque<PendingSet> pending = new ArrayDeque<>();
        selections.forEach(set -> pending.add(new PendingSet(start, set)));
        Set<String> spread = new HashSet<>();
        while (!pending.isEmpty()) {
            PendingSet next = pending.remove();
            for (Selection selection : next.set().selections()) {
                if (selection instanceof Field field) {
                    OutputField definition =
                            schema.field(next.parent(), field.name().value());
                    if (definition != null) {
                        found.computeIfAbsent(field.responseName(), key -> new ArrayList<>())
                                .add(new SelectedField(next.parent(), definition, field));
                    }
                } else if (selection instanceof InlineFragment inline) {
                    pending.add(new PendingSet(
                            inline.typeCondition() != null
                                            && schema.type(inline.typeCondition()) instanceof CompositeType narrowed
                                    ? narrowed
                                    : next.parent(),
                            inline.selectionSet()));
                } else if (selection instanceof FragmentSpread named
                        && spread.add(named.name().value())) {
                    FragmentDefinition fragment = fragments.get(named.name().value());
                    if (fragment != null && schema.type(fragment.typeCondition()) instanceof CompositeType narrowed) {
                        pending.add(new PendingSet(narrowed, fragment.selectionSet()));
                    }
                }
            }
        }
        return found;
    }
}
