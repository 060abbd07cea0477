package dev.sextant.assist.results;

import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The GraphQL types of the values in an operation's result, through aliases and fragments. For one thread. */
public final class ResultTypes {
    private final Schema schema;
    private final Map<String, FragmentDefinition> fragments;
    private final Selected root;
    private final Map<List<String>, Map<String, Selected>> known = new HashMap<>();

    /** The types for one operation of a document. */
    public ResultTypes(Schema schema, Document document, OperationDefinition operation) {
        this.schema = schema;
        fragments = Nodes.fragmentsByName(document);
        root = Selected.root(schema, operation);
    }

    /**
     * The declared types of the value that response names and list indices lead to from {@code data}. There are
     * several if fragments on different types select different fields under one name, and none inside a scalar.
     */
    public List<Type> at(List<?> path) {
        Selected reached = root;
        List<Type> types = List.of();
        for (Object step : path) {
            if (step instanceof Integer) {
                types = types.stream()
                        .flatMap(type ->
                                type.nullable() instanceof ListType list ? Stream.of(list.item()) : Stream.empty())
                        .toList();
                continue;
            }
            Selected parent = reached;
            reached = known.computeIfAbsent(parent.path(), key -> parent.children(schema, fragments))
                    .get(step.toString());
            if (reached == null) {
                return List.of();
            }
            types = reached.definitions().stream()
                    .map(OutputField::type)
                    .distinct()
                    .toList();
        }
        return types;
    }
}
