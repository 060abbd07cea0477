package dev.sextant.assist.results;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the Relay connections of a query, and adds what following their cursors takes. */
public final class Connections {
    /** Fragments can make a short text select more places than could ever be visited. */
    private static final int MOST_PLACES = 20_000;

    private static final Set<String> LISTS = Set.of("edges", "nodes");

    private final @Nullable Schema schema;
    private final Parsed parsed;
    private final Map<String, FragmentDefinition> fragments;
    private final Map<Connection, Selected> found = new LinkedHashMap<>();

    private Connections(@Nullable Schema schema, Parsed parsed) {
        this.schema = schema;
        this.parsed = parsed;
        fragments = Nodes.fragmentsByName(parsed.document());
    }

    /**
     * Looks through an operation. Without a schema, connections are told by their arguments and their fields. Only a
     * query has any, since paging repeats the operation.
     */
    public static Connections of(@Nullable Schema schema, Parsed parsed, OperationDefinition operation) {
        Connections connections = new Connections(schema, parsed);
        if (operation.kind() == OperationKind.QUERY) {
            connections.search(Selected.root(schema, operation));
        }
        return connections;
    }

    /** The connections that are not in a list: those that can be paged first, and then the shallowest first. */
    public List<Connection> all() {
        return found.keySet().stream()
                .sorted(Comparator.comparing(connection -> !connection.canBePaged()))
                .toList();
    }

    /** Adds what one of {@link #all} lacks: a variable as its {@code after}, and the fields of {@code pageInfo}. */
    public CaretEdit complete(Connection connection, int caret) {
        Selected place = requireNonNull(found.get(connection), "The connection is not one of this operation.");
        List<TextEdit> edits = new ArrayList<>();
        if (connection.variable().isEmpty()) {
            addVariable(place, edits);
        }
        List<Snippet> missing = new ArrayList<>();
        if (connection.hasNextPage().isEmpty()) {
            missing.add(Snippet.of("hasNextPage"));
        }
        if (connection.endCursor().isEmpty()) {
            missing.add(Snippet.of("endCursor"));
        }
        if (!missing.isEmpty()) {
            Selected info = place.children(schema, fragments).get(connection.pageInfo());
            Snippet added = info == null ? new Snippet("pageInfo", Snippet.all(missing)) : Snippet.all(missing);
            Field owner = (info == null ? place : info).field();
            SelectionSet set = owner.selectionSet();
            LayoutEdits splices = new LayoutEdits(parsed);
            edits.add(set == null ? splices.addBraces(owner, added) : splices.append(set, added));
        }
        return Edits.keeping(caret, parsed.source().text(), edits);
    }

    private void addVariable(Selected place, List<TextEdit> edits) {
        String name = Nodes.freeName(
                "after",
                Nodes.under(parsed.document(), Variable.class).stream()
                        .map(variable -> variable.name().value())
                        .toList());
        LayoutEdits splices = new LayoutEdits(parsed);
        Set<OperationDefinition> operations = new LinkedHashSet<>();
        for (Field field : place.fields()) {
            Argument given = field.argument("after");
            edits.add(
                    given == null
                            ? splices.addInParentheses(field.name().end(), field.arguments(), "after: $" + name)
                            : splices.replace(given.value(), Snippet.of("$" + name)));
            operations.addAll(Nodes.operationsAround(parsed, Walker.at(null, parsed.document(), field.start())));
        }
        InputValue after = place.definitions().isEmpty()
                ? null
                : place.definitions().get(0).argument("after");
        Argument literal = place.field().argument("after");
        String type = (after == null ? "String" : after.type().toString())
                + (literal == null ? "" : " = " + Printer.inline(literal.value()));
        operations.forEach(operation ->
                VariableDefinitions.define(parsed, operation, name, type).ifPresent(edits::add));
    }

    private void search(Selected root) {
        Deque<Selected> open = new ArrayDeque<>(root.children(schema, fragments).values());
        for (int visited = 0; visited < MOST_PLACES && !open.isEmpty(); visited++) {
            Selected place = open.remove();
            if (!isList(place)) {
                Collection<Selected> below = place.children(schema, fragments).values();
                if (isConnection(place, below)) {
                    found.put(describe(place, below), place);
                }
                open.addAll(below);
            }
        }
    }

    private static boolean isList(Selected place) {
        return place.definitions().isEmpty()
                ? LISTS.contains(place.fieldName()) && place.field().arguments().isEmpty()
                : place.definitions().get(0).type().nullable() instanceof ListType;
    }

    private static boolean isConnection(Selected place, Collection<Selected> below) {
        Field field = place.field();
        if (field.argument("last") != null && field.argument("after") == null) {
            return false;
        }
        if (place.definitions().isEmpty()) {
            return !named(below, Set.of("edges", "nodes", "pageInfo")).isEmpty()
                    && (field.argument("after") != null || field.argument("first") != null);
        }
        OutputField definition = place.definitions().get(0);
        return definition.argument("after") != null
                && definition.type().named() instanceof CompositeType type
                && type.field("pageInfo") != null
                && below.stream().anyMatch(Connections::isList);
    }

    private Connection describe(Selected place, Collection<Selected> below) {
        Argument after = place.field().argument("after");
        Optional<Selected> info = below.stream()
                .filter(each -> each.fieldName().equals("pageInfo"))
                .findFirst();
        Collection<Selected> infoFields =
                info.map(each -> each.children(schema, fragments).values()).orElse(List.of());
        return new Connection(
                place.path(),
                after != null && after.value() instanceof Variable variable
                        ? variable.name().value()
                        : "",
                named(below, LISTS),
                first(below, "pageInfo"),
                first(infoFields, "hasNextPage"),
                first(infoFields, "endCursor"),
                named(infoFields, Set.of("startCursor", "hasPreviousPage")));
    }

    private static String first(Collection<Selected> places, String fieldName) {
        return named(places, Set.of(fieldName)).stream().findFirst().orElse("");
    }

    private static List<String> named(Collection<Selected> places, Set<String> fieldNames) {
        return places.stream()
                .filter(place -> fieldNames.contains(place.fieldName()))
                .map(place -> place.field().responseName())
                .toList();
    }
}
