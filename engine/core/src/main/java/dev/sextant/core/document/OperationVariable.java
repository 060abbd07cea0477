package dev.sextant.core.document;

import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.VariableDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable with its type. The operation that uses it, directly or in a fragment, defines it. Immutable. */
public final class OperationVariable {
    private final VariableDefinition definition;

    OperationVariable(VariableDefinition definition) {
        this.definition = definition;
    }

    /** This variable with a default, as {@link Values#of} takes it. */
    public OperationVariable withDefault(@Nullable Object value) {
        return new OperationVariable(new VariableDefinition(
                null, definition.variable(), definition.type(), Values.of(value), List.of(), Origin.NONE));
    }

    VariableDefinition definition() {
        return definition;
    }
}
