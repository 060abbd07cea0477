package dev.sextant.core.traversal;

import dev.sextant.core.ast.Node;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node with its ancestors and, on a walk with a schema, what the schema says about its place. What is unknown, or does
 * not apply there, is null. Cursors are immutable and may be kept.
 */
public final class Cursor {
    private final Node node;
    private final @Nullable Cursor parent;
    private final TypeInfo info;

    Cursor(Node node, @Nullable Cursor parent, TypeInfo info) {
        this.node = node;
        this.parent = parent;
        this.info = info;
    }

    Cursor child(Node child) {
        return new Cursor(child, this, info.enter(child, node));
    }

    Cursor replaced(Node replacement) {
        return new Cursor(replacement, parent, info);
    }

    /** The node. */
    public Node node() {
        return node;
    }

    /** The cursor of the node's parent, or null at the root. */
    public @Nullable Cursor parent() {
        return parent;
    }

    /** The nodes above this one, the nearest first. */
    public List<Node> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, Cursor::parent)
                .map(Cursor::node)
                .toList();
    }

    /** This node or its nearest ancestor of a class. */
    public <T extends Node> @Nullable T nearest(Class<T> kind) {
        for (Cursor at = this; at != null; at = at.parent) {
            if (kind.isInstance(at.node)) {
                return kind.cast(at.node);
            }
        }
        return null;
    }

    /** The type whose fields the nearest selection set selects. */
    public @Nullable CompositeType parentType() {
        return info.parentType();
    }

    /** The definition of the nearest selected field. */
    public @Nullable OutputField field() {
        return info.field();
    }

    /** The type of the nearest field, fragment or operation. */
    public @Nullable Type type() {
        return info.type();
    }

    /** The definition of the directive that the node is, or is in. */
    public @Nullable SchemaDirective directive() {
        return info.directive();
    }

    /** The definition of the nearest argument or input field. */
    public @Nullable InputValue inputValue() {
        return info.inputValue();
    }

    /** The type that a value here must have; at an argument, input field or variable definition, that of its value. */
    public @Nullable Type inputType() {
        return info.inputType();
    }
}
