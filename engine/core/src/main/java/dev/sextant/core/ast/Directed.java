package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that directives can be applied to. */
public sealed interface Directed extends Node
        permits ExecutableDefinition,
                Selection,
                VariableDefinition,
                SchemaDefinition,
                TypeDefinition,
                MemberDefinition {
    /** The applied directives, in order. */
    List<Directive> directives();

    /** The first applied directive of a name, or null. */
    default @Nullable Directive directive(String name) {
        return Names.first(directives(), Directive::name, name);
    }
}
