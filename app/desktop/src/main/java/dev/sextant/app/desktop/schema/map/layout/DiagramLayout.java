package dev.sextant.app.desktop.schema.map.layout;

import dev.sextant.assist.map.Link;
import dev.sextant.assist.map.Neighbourhood;
import dev.sextant.assist.map.TypeGraph;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.UnionType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays out a type and its neighbours from left to right, with ELK's layered algorithm. */
public final class DiagramLayout {
    private static final int LONGEST_LABEL = 26;
    private static final int FIELDS_LISTED = 12;
    /** Room after a title for the button that expands its type. */
    private static final double BUTTON = 20;

    private final TypeGraph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> types = new HashMap<>();
    private final List<Supplier<Diagram.Box>> boxes = new ArrayList<>();
    private final List<Supplier<Diagram.Arrow>> arrows = new ArrayList<>();

    private DiagramLayout(TypeGraph graph) {
        this.graph = graph;
    }

    public static Diagram of(Neighbourhood neighbourhood, TypeGraph graph) {
        DiagramLayout layout = new DiagramLayout(graph);
        Neighbourhood.Shown shown = neighbourhood.in(graph);
        shown.types().forEach(type -> layout.addType(type, type.equals(neighbourhood.centre())));
        shown.links().forEach(layout::addLink);
        shown.hidden().forEach(layout::addMore);
        layout.run();
        return new Diagram(
                layout.root.getWidth(),
                layout.root.getHeight(),
                layout.boxes.stream().map(Supplier::get).toList(),
                layout.arrows.stream().map(Supplier::get).toList());
    }

    private void addType(String name, boolean isCentre) {
        NamedType type = Objects.requireNonNull(graph.schema().type(name));
        List<String> notes = new ArrayList<>();
        if (!(type instanceof ObjectType)) {
            notes.add(type.kind().name().toLowerCase(Locale.ROOT).replace("_object", ""));
        }
        if (isCentre) {
            List<String> leaves = leavesOf(type);
            leaves.stream().limit(FIELDS_LISTED).map(DiagramLayout::cut).forEach(notes::add);
            if (leaves.size() > FIELDS_LISTED) {
                notes.add("… and " + (leaves.size() - FIELDS_LISTED) + " more");
            }
        }
        Diagram.Role role = isCentre ? Diagram.Role.CENTRE : Diagram.Role.NEIGHBOUR;
        types.put(
                name,
                addBox(
                        new Neighbourhood.Side(name, true),
                        role,
                        name,
                        notes,
                        !graph.from(name).isEmpty()));
    }

    private void addMore(Neighbourhood.Side side, int count) {
        ElkNode more = addBox(side, Diagram.Role.MORE, count + " more…", List.of(), false);
        ElkNode type = node(side.type());
        addArrow(side.outgoing() ? type : more, side.outgoing() ? more : type, true, "", "");
    }

    private void addLink(Link link) {
        List<String> labels = link.labels();
        String kinship = graph.schema().type(link.from()) instanceof UnionType ? "can be" : "implements";
        String label =
                labels.isEmpty() ? kinship : cut(labels.get(0)) + (labels.size() > 1 ? " +" + (labels.size() - 1) : "");
        addArrow(node(link.from()), node(link.to()), labels.isEmpty(), label, String.join(", ", labels));
    }

    private ElkNode addBox(
            Neighbourhood.Side side, Diagram.Role role, String title, List<String> notes, boolean expandable) {
        double text = Math.max(
                title.length() * Diagram.CHARACTER + (expandable ? BUTTON : 0),
                notes.stream().mapToInt(String::length).max().orElse(0) * Diagram.CHARACTER);
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(text + 2 * Diagram.PADDING, (1 + notes.size()) * Diagram.LINE + Diagram.PADDING);
        boxes.add(() -> new Diagram.Box(
                side,
                role,
                title,
                notes,
                expandable,
                new Diagram.Point(node.getX(), node.getY()),
                node.getWidth(),
                node.getHeight()));
        return node;
    }

    private void addArrow(ElkNode from, ElkNode to, boolean dashed, String text, String detail) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
        ElkLabel label = ElkGraphUtil.createLabel(text, edge);
        label.setDimensions(text.length() * Diagram.CHARACTER, Diagram.FONT_SIZE + 2);
        arrows.add(() -> new Diagram.Arrow(
                ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                        .map(point -> new Diagram.Point(point.x, point.y))
                        .toList(),
                dashed,
                text,
                new Diagram.Point(label.getX(), label.getY() + Diagram.FONT_SIZE - 1),
                detail));
    }

    private void run() {
        root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(CoreOptions.SPACING_NODE_NODE, 10.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        root.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        // ELK registers the defaults of its options here, and is not made for more than one thread.
        synchronized (DiagramLayout.class) {
            LayoutMetaDataService.getInstance();
            new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
        }
    }

    private ElkNode node(String type) {
        return Objects.requireNonNull(types.get(type));
    }

    /** What has no box of its own. */
    private static List<String> leavesOf(NamedType type) {
        if (type instanceof EnumType choices) {
            return choices.values().stream().map(EnumMember::name).toList();
        }
        Stream<Map.Entry<String, Type>> fields = type instanceof InputObjectType input
                ? input.fields().stream().map(field -> Map.entry(field.name(), field.type()))
                : type instanceof CompositeType holder
                        ? holder.fields().stream().map(field -> Map.entry(field.name(), field.type()))
                        : Stream.empty();
        return fields.filter(field -> field.getValue().named() instanceof ScalarType)
                .map(field -> field.getKey() + ": " + field.getValue())
                .toList();
    }

    private static String cut(String text) {
        return text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL - 1) + "…" : text;
    }
}
