package dev.sextant.core.ast;

import org.jspecify.annotations.Nullable;

/** What stands at the top level of a document. */
public sealed interface Definition extends Node
        permits ExecutableDefinition, SchemaDefinition, TypeDefinition, DirectiveDefinition {
    /** The description before the definition, or null. */
    @Nullable
    StringValue description();
}
