package dev.sextant.core.traversal;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Origin;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The children of one class of node, read off its record components. That way a change to a node's record cannot be
 * forgotten here. The engine's own hot paths do not come this way.
 */
final class NodeShape {
    private static final ClassValue<NodeShape> SHAPES = new ClassValue<>() {
        @Override
        protected NodeShape computeValue(Class<?> type) {
            return new NodeShape(type);
        }
    };

    private final Class<?> type;
    private final List<RecordComponent> components;

    private NodeShape(Class<?> type) {
        this.type = type;
        this.components = List.of(type.getRecordComponents());
    }

    /** The node's children, in source order. */
    static List<Node> children(Node node) {
        List<Node> children = new ArrayList<>();
        for (RecordComponent component : SHAPES.get(node.getClass()).components) {
            Object value = read(component, node);
            if (value instanceof Node child) {
                children.add(child);
            } else if (value instanceof List<?> list) {
                list.forEach(child -> children.add((Node) child));
            }
        }
        return children;
    }

    /** A node like the given one, with a replacement for each of its {@link #children}, where null removes. */
    static Node rebuild(Node node, List<? extends @Nullable Node> children, Origin origin) {
        NodeShape shape = SHAPES.get(node.getClass());
        Iterator<? extends @Nullable Node> next = children.iterator();
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent component : shape.components) {
            Object value = read(component, node);
            if (value instanceof Node) {
                values.add(shape.single(component, next.next()));
            } else if (value instanceof List<?> list) {
                values.add(shape.list(component, list.size(), next));
            } else {
                values.add(value instanceof Origin ? origin : value);
            }
        }
        try {
            Class<?>[] parameters =
                    shape.components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (Node) shape.type.getConstructor(parameters).newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Nodes are public records.", e);
        }
    }

    private @Nullable Node single(RecordComponent component, @Nullable Node child) {
        if (child == null && !isOptional(component)) {
            throw new IllegalArgumentException(
                    "The " + component.getName() + " of a " + type.getSimpleName() + " cannot be removed.");
        }
        return child == null ? null : checked(component, component.getType(), child);
    }

    /** JSpecify's annotations need not be there at run time, so this cannot ask for {@code @Nullable}. */
    private boolean isOptional(RecordComponent component) {
        return switch (component.getName()) {
            case "description", "alias", "defaultValue" -> true;
            case "name" -> type == OperationDefinition.class;
            case "selectionSet" -> type == Field.class;
            case "typeCondition" -> type == InlineFragment.class;
            default -> false;
        };
    }

    private List<Node> list(RecordComponent component, int size, Iterator<? extends @Nullable Node> next) {
        Class<?> element = (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0];
        List<Node> kept = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Node child = next.next();
            if (child != null) {
                kept.add(checked(component, element, child));
            }
        }
        return kept;
    }

    private Node checked(RecordComponent component, Class<?> expected, Node child) {
        if (!expected.isInstance(child)) {
            throw new IllegalArgumentException("No " + child.getClass().getSimpleName() + " can stand in the "
                    + component.getName() + " of a " + type.getSimpleName() + ".");
        }
        return child;
    }

    private static @Nullable Object read(RecordComponent component, Node node) {
        try {
            return component.getAccessor().invoke(node);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Nodes are public records.", e);
        }
    }
}
