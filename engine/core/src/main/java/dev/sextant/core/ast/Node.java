package dev.sextant.core.ast;

import dev.sextant.core.metadata.Metadata;

/** Any part of a syntax tree. Its {@code toString} is its GraphQL text, as {@code Printer.print} gives it. */
public sealed interface Node
        permits Document,
                Name,
                Argument,
                Directive,
                SelectionSet,
                Directed,
                Value,
                ObjectField,
                TypeRef,
                RootOperation,
                Definition {
    /** Where the node came from. */
    Origin origin();

    /** The offset of the node's first character; 0 if it was made in code. */
    default int start() {
        return origin().start();
    }

    /** The offset after the node's last character; 0 if it was made in code. */
    default int end() {
        return origin().end();
    }

    /** The values attached to the node. */
    default Metadata metadata() {
        return origin().metadata();
    }
}
