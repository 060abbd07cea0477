package dev.sextant.core.traversal;

import dev.sextant.core.ast.Node;
import dev.sextant.core.schema.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Visits the nodes of a tree, depth first and in source order. */
public final class Walker {
    private Walker() {}

    private record Frame(Cursor cursor, Iterator<Node> children) {}

    /** Walks a tree with no schema. */
    public static void walk(Node root, Visitor visitor) {
        walk(null, root, visitor);
    }

    /** Walks a tree; given a schema, the cursors know the current type and field. */
    public static void walk(@Nullable Schema schema, Node root, Visitor visitor) {
        Deque<Frame> open = new ArrayDeque<>();
        Visitor.Step step = enter(start(schema, root), visitor, open);
        while (step != Visitor.Step.STOP && !open.isEmpty()) {
            Frame top = open.element();
            step = top.children().hasNext()
                    ? enter(top.cursor().child(top.children().next()), visitor, open)
                    : visitor.leave(open.pop().cursor());
        }
    }

    /**
     * The innermost node at an offset, such as a caret's, or else the root. A node includes its end, unless another starts
     * there.
     */
    public static Cursor at(@Nullable Schema schema, Node root, int offset) {
        Cursor cursor = start(schema, root);
        while (true) {
            Node found = null;
            for (Node child : NodeShape.children(cursor.node())) {
                found = child.start() <= offset && offset <= child.end() ? child : found;
            }
            if (found == null) {
                return cursor;
            }
            cursor = cursor.child(found);
        }
    }

    private static Cursor start(@Nullable Schema schema, Node root) {
        return new Cursor(root, null, TypeInfo.atRoot(schema, root));
    }

    private static Visitor.Step enter(Cursor cursor, Visitor visitor, Deque<Frame> open) {
        Visitor.Step step = visitor.enter(cursor);
        if (step == Visitor.Step.CONTINUE) {
            open.push(new Frame(cursor, NodeShape.children(cursor.node()).iterator()));
        }
        return step;
    }
}
