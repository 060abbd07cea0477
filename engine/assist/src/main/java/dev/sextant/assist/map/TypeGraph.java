package dev.sextant.assist.map;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.UnionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links between a schema's types, apart from scalars. Immutable. */
public final class TypeGraph {
    private final Schema schema;
    private final boolean foldsRelay;
    private final Map<String, List<Link>> outgoing = new HashMap<>();
    private final Map<String, List<Link>> incoming = new HashMap<>();

    private TypeGraph(Schema schema, boolean foldsRelay) {
        this.schema = schema;
        this.foldsRelay = foldsRelay;
    }

    /** With {@code foldsRelay}, a field leads through a connection or an edge to the type of its nodes. */
    public static TypeGraph of(Schema schema, boolean foldsRelay) {
        TypeGraph graph = new TypeGraph(schema, foldsRelay);
        for (NamedType type : schema.types()) {
            List<Link> links = graph.linksOf(type);
            graph.outgoing.put(type.name(), links);
            if (!type.isBuiltIn() && graph.unfolded(type).equals(type)) {
                links.stream()
                        .filter(link -> !link.to().equals(link.from()))
                        .forEach(link -> graph.incoming
                                .computeIfAbsent(link.to(), any -> new ArrayList<>())
                                .add(link));
            }
        }
        return graph;
    }

    /** The schema that this is of. */
    public Schema schema() {
        return schema;
    }

    /** Where a type leads, the most telling first. An interface also leads to what implements it, against the arrow. */
    public List<Link> from(String type) {
        return ranked(
                Stream.concat(
                        outgoing.getOrDefault(type, List.of()).stream(),
                        incoming.getOrDefault(type, List.of()).stream().filter(this::isImplementation)),
                link -> link.other(type));
    }

    /** What leads to a type, the most telling first. */
    public List<Link> to(String type) {
        return ranked(
                incoming.getOrDefault(type, List.of()).stream().filter(link -> !isImplementation(link)), Link::from);
    }

    private boolean isImplementation(Link link) {
        return link.labels().isEmpty() && !(schema.type(link.from()) instanceof UnionType);
    }

    /** Fields before kinship, objects before enums and inputs, and then the types that much else leads to. */
    private List<Link> ranked(Stream<Link> links, Function<Link, String> other) {
        return links.sorted(Comparator.comparing((Link link) -> link.labels().isEmpty())
                        .thenComparing(link -> !(schema.type(other.apply(link)) instanceof CompositeType))
                        .thenComparing(link -> -weight(other.apply(link)))
                        .thenComparing(other))
                .toList();
    }

    private int weight(String type) {
        boolean isQuery = Objects.equals(schema.type(type), schema.rootType(OperationKind.QUERY));
        return isQuery
                ? Integer.MAX_VALUE
                : incoming.getOrDefault(type, List.of()).size();
    }

    private List<Link> linksOf(NamedType type) {
        Map<NamedType, List<String>> labels = new LinkedHashMap<>();
        BiConsumer<NamedType, String> link = (target, label) ->
                labels.computeIfAbsent(target, any -> new ArrayList<>()).add(label);
        List<? extends NamedType> kin = List.of();
        if (type instanceof InputObjectType input) {
            input.fields()
                    .forEach(field -> link.accept(field.type().named(), label(field.name(), isList(field.type()))));
        } else if (type instanceof CompositeType holder) {
            for (OutputField field : holder.fields()) {
                NamedType named = field.type().named();
                link.accept(
                        unfolded(named),
                        label(field.name(), isList(field.type()) || (foldsRelay && nodesOf(named) != null)));
                field.arguments().stream()
                        .filter(argument -> argument.type().named() instanceof InputObjectType)
                        .forEach(argument ->
                                link.accept(argument.type().named(), field.name() + "(" + argument.name() + ":)"));
            }
            kin = holder instanceof UnionType ? holder.possibleTypes() : holder.interfaces();
        }
        return Stream.concat(
                        labels.entrySet().stream()
                                .filter(entry -> !(entry.getKey() instanceof ScalarType))
                                .map(entry ->
                                        new Link(type.name(), entry.getKey().name(), entry.getValue())),
                        kin.stream().map(relative -> new Link(type.name(), relative.name(), List.of())))
                .toList();
    }

    private NamedType unfolded(NamedType type) {
        NamedType node = Optional.ofNullable(nodesOf(type)).orElseGet(() -> nodeOf(type));
        return foldsRelay && node != null ? node : type;
    }

    /** For a connection, the type of its nodes. */
    private static @Nullable NamedType nodesOf(NamedType type) {
        if (!(type instanceof ObjectType object)
                || (object.field("pageInfo") == null && !type.name().endsWith("Connection"))) {
            return null;
        }
        OutputField nodes = object.field("nodes");
        OutputField edges = object.field("edges");
        return nodes != null
                ? nodes.type().named()
                : edges != null ? nodeOf(edges.type().named()) : null;
    }

    /** For an edge, the type of its node. */
    private static @Nullable NamedType nodeOf(NamedType type) {
        OutputField node = type instanceof ObjectType object
                        && (object.field("cursor") != null || type.name().endsWith("Edge"))
                ? object.field("node")
                : null;
        return node == null ? null : node.type().named();
    }

    private static boolean isList(Type type) {
        return type.nullable() instanceof ListType;
    }

    private static String label(String field, boolean many) {
        return many ? "[" + field + "]" : field;
    }
}
