package dev.sextant.core.ast;

import org.jspecify.annotations.Nullable;

/** A type as text refers to it, such as {@code [Ship!]}. References are immutable, so one can be used in many places. */
public sealed interface TypeRef extends Node {
    /** The built-in {@code Int}. */
    TypeRef INT = ref("Int");

    /** The built-in {@code Float}. */
    TypeRef FLOAT = ref("Float");

    /** The built-in {@code String}. */
    TypeRef STRING = ref("String");

    /** The built-in {@code Boolean}. */
    TypeRef BOOLEAN = ref("Boolean");

    /** The built-in {@code ID}. */
    TypeRef ID = ref("ID");

    /** A reference to the type of a name. */
    static Named ref(String name) {
        return new Named(Name.of(name), Origin.NONE);
    }

    /** A list of this type. */
    default TypeRef list() {
        return new ListOf(this, Origin.NONE);
    }

    /** This type without null. */
    default TypeRef nonNull() {
        return this instanceof NonNull ? this : new NonNull(this, Origin.NONE);
    }

    /** The name inside all lists and exclamation marks. */
    Named named();

    /**
     * A bare type name.
     *
     * @param name the name
     * @param origin where it came from
     */
    record Named(Name name, Origin origin) implements TypeRef {
        @Override
        public Named named() {
            return this;
        }

        @Override
        public String toString() {
            return name.value();
        }
    }

    /**
     * A type in square brackets.
     *
     * @param item the type of the items
     * @param origin where it came from
     */
    record ListOf(TypeRef item, Origin origin) implements TypeRef {
        @Override
        public Named named() {
            return item.named();
        }

        @Override
        public String toString() {
            return "[" + item + "]";
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return Equality.of(this, other);
        }

        @Override
        public int hashCode() {
            return named().hashCode();
        }
    }

    /**
     * A type with an exclamation mark.
     *
     * @param inner the type before the mark
     * @param origin where it came from
     */
    record NonNull(TypeRef inner, Origin origin) implements TypeRef {
        @Override
        public Named named() {
            return inner.named();
        }

        @Override
        public String toString() {
            return inner + "!";
        }
    }
}
