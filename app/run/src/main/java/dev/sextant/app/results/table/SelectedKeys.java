package dev.sextant.app.results.table;

import dev.sextant.client.Request;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.language.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The keys that an operation selects at one place in its response, whatever the type of the object there. */
final class SelectedKeys {
    static final SelectedKeys NONE = new SelectedKeys(List.of(), Map.of(), Map.of());

    private final List<SelectionSet> sets;
    private final Map<String, SelectionSet> fragments;
    private final Map<String, Boolean> flags;

    private SelectedKeys(List<SelectionSet> sets, Map<String, SelectionSet> fragments, Map<String, Boolean> flags) {
        this.sets = sets;
        this.fragments = fragments;
        this.flags = flags;
    }

    /** The keys of {@code data}. */
    static SelectedKeys of(Request request) {
        Document document = Parser.parse(request.document()).document();
        Map<String, SelectionSet> fragments = new HashMap<>();
        document.fragments().forEach(each -> fragments.putIfAbsent(each.name().value(), each.selectionSet()));
        return document.operations().stream()
                .filter(operation -> request.operationName()
                        .map(wanted -> wanted.equals(String.valueOf(operation.name())))
                        .orElse(true))
                .findFirst()
                .map(operation ->
                        new SelectedKeys(List.of(operation.selectionSet()), fragments, flags(operation, request)))
                .orElse(NONE);
    }

    /** Each key in the order of the text, with what is selected under it. */
    Map<String, SelectedKeys> members() {
        Map<String, List<SelectionSet>> below = new LinkedHashMap<>();
        for (Field field : fields()) {
            List<SelectionSet> merged = below.computeIfAbsent(field.responseName(), key -> new ArrayList<>());
            Optional.ofNullable(field.selectionSet()).ifPresent(merged::add);
        }
        Map<String, SelectedKeys> members = new LinkedHashMap<>();
        below.forEach((key, merged) -> members.put(key, new SelectedKeys(merged, fragments, flags)));
        return members;
    }

    private List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        Set<String> spread = new HashSet<>();
        Deque<Iterator<Selection>> open = new ArrayDeque<>();
        sets.forEach(set -> open.add(set.selections().iterator()));
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            Selection selection = open.element().next();
            if (selection.directives().stream().anyMatch(this::leavesOut)) {
                continue;
            }
            if (selection instanceof Field field) {
                fields.add(field);
            } else if (selection instanceof InlineFragment inline) {
                open.push(inline.selectionSet().selections().iterator());
            } else if (selection instanceof FragmentSpread named
                    && spread.add(named.name().value())) {
                Optional.ofNullable(fragments.get(named.name().value()))
                        .ifPresent(set -> open.push(set.selections().iterator()));
            }
        }
        return fields;
    }

    private boolean leavesOut(Directive directive) {
        Argument condition = directive.argument("if");
        Boolean holds = null;
        if (condition != null && condition.value() instanceof BooleanValue literal) {
            holds = literal.value();
        } else if (condition != null && condition.value() instanceof Variable variable) {
            holds = flags.get(variable.name().value());
        }
        return holds != null && directive.name().value().equals(holds ? "skip" : "include");
    }

    private static Map<String, Boolean> flags(OperationDefinition operation, Request request) {
        Map<String, Boolean> flags = new HashMap<>();
        operation.variables().forEach(definition -> {
            String name = definition.variable().name().value();
            if (request.variables().get(name) instanceof Boolean given) {
                flags.put(name, given);
            } else if (definition.defaultValue() instanceof BooleanValue fallback) {
                flags.put(name, fallback.value());
            }
        });
        return flags;
    }
}
