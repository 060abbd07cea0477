package dev.sextant.core.schema;

/** A named type, or a list or non-null type around one. {@code toString} gives it as GraphQL writes it. */
public sealed interface Type permits NamedType, ListType, NonNullType {
    /** The type inside all lists and non-null wrappers. */
    NamedType named();

    /** This type without an outermost non-null wrapper. */
    default Type nullable() {
        return this;
    }

    /** Whether arguments and variables may have this type. */
    default boolean isInput() {
        return !(named() instanceof CompositeType);
    }

    /** Whether fields of objects may have this type. */
    default boolean isOutput() {
        return !(named() instanceof InputObjectType);
    }

    /** Whether it is a scalar or an enum, or a list of them, and so takes no selection set. */
    default boolean isLeaf() {
        return named() instanceof ScalarType || named() instanceof EnumType;
    }

    /** Whether every value of this type is also one of the other. */
    default boolean isSubtypeOf(Type other) {
        if (this instanceof NonNullType nonNull) {
            return nonNull.inner().isSubtypeOf(other.nullable());
        }
        if (this instanceof ListType list) {
            return other instanceof ListType otherList && list.item().isSubtypeOf(otherList.item());
        }
        return equals(other)
                || (other instanceof CompositeType wider && this instanceof CompositeType type && wider.includes(type));
    }
}
