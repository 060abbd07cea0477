package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Field;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.OutputField;
import org.jspecify.annotations.Nullable;

/** A selected field, with as much as the schema knows of it. The scope is that of its selection set. Compared by identity. */
final class FieldUse {
    final Field node;
    final @Nullable CompositeType parent;
    final @Nullable OutputField definition;
    final @Nullable Scope scope;

    /** Whether Apollo Client answers it, or a field above it, without asking the server. */
    final boolean clientOnly;

    FieldUse(
            Field node,
            @Nullable CompositeType parent,
            @Nullable OutputField definition,
            @Nullable Scope scope,
            boolean clientOnly) {
        this.node = node;
        this.parent = parent;
        this.definition = definition;
        this.scope = scope;
        this.clientOnly = clientOnly;
    }
}
