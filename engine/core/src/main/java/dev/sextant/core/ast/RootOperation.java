package dev.sextant.core.ast;

/**
 * An entry of a schema definition, such as {@code query: Query}.
 *
 * @param kind the kind of operation
 * @param type its root type
 * @param origin where it came from
 */
public record RootOperation(OperationKind kind, TypeRef.Named type, Origin origin) implements Node {
    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
