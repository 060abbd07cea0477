package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an operation or fragment holds at any depth, not counting the fragments that it spreads. Compared by identity. */
final class Body {
    final ExecutableDefinition definition;
    final Scope scope;

    /** Whether it is in the document being validated, rather than shared with it. */
    final boolean local;

    final List<FragmentSpread> spreads = new ArrayList<>();
    final List<VariableUse> variables = new ArrayList<>();

    /** A use of a variable where a type is expected, if that is known. {@code oneOf} is set in a field of a OneOf input object. */
    record VariableUse(
            Variable node,
            @Nullable Type expected,
            boolean placeHasDefault,
            @Nullable InputObjectType oneOf) {}

    Body(ExecutableDefinition definition, Scope scope, boolean local) {
        this.definition = definition;
        this.scope = scope;
        this.local = local;
    }
}
