package dev.sextant.core.traversal;

import dev.sextant.core.ast.Node;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes changed copies of trees. What does not change is shared with the original. */
public final class Transformer {
    private Transformer() {}

    /** Decides what becomes of one node. */
    @FunctionalInterface
    public interface Change {
        /** The cursor's node to keep it, another to replace it, or null to remove it. Its children are already transformed; its ancestors are not. */
        @Nullable
        Node apply(Cursor cursor);
    }

    /** Transforms a tree with no schema. */
    public static <T extends Node> T transform(T root, Change change) {
        return transform(null, root, change);
    }

    /**
     * Applies a change to every node, from the leaves up.
     *
     * @throws IllegalArgumentException if a node is removed that the grammar needs, or replaced by one that cannot stand there
     */
    public static <T extends Node> T transform(@Nullable Schema schema, T root, Change change) {
        List<@Nullable Node> result = new ArrayList<>();
        Deque<List<@Nullable Node>> children = new ArrayDeque<>(List.of(result));
        Walker.walk(schema, root, new Visitor() {
            @Override
            public Step enter(Cursor cursor) {
                children.push(new ArrayList<>());
                return Step.CONTINUE;
            }

            @Override
            public Step leave(Cursor cursor) {
                Node updated = withChildren(cursor.node(), children.pop());
                children.element().add(change.apply(cursor.replaced(updated)));
                return Step.CONTINUE;
            }
        });
        return like(root, result.get(0));
    }

    /** A copy of a node with a value attached, which {@link Node#metadata()} gives back. */
    public static <T extends Node, V> T attach(T node, Key<V> key, V value) {
        return like(
                node,
                NodeShape.rebuild(node, NodeShape.children(node), node.origin().with(key, value)));
    }

    @SuppressWarnings("ReferenceEquality") // An equal child may still differ in its metadata.
    private static Node withChildren(Node node, List<@Nullable Node> children) {
        List<Node> before = NodeShape.children(node);
        boolean same = IntStream.range(0, before.size()).allMatch(i -> before.get(i) == children.get(i));
        return same ? node : NodeShape.rebuild(node, children, node.origin());
    }

    @SuppressWarnings("unchecked") // The class is checked.
    private static <T extends Node> T like(T original, @Nullable Node result) {
        if (result == null || result.getClass() != original.getClass()) {
            throw new IllegalArgumentException(
                    "The root must stay a " + original.getClass().getSimpleName() + ".");
        }
        return (T) result;
    }
}
