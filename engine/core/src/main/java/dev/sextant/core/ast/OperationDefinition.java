package dev.sextant.core.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query, mutation or subscription. The shorthand <code>{ … }</code> is a query with no name.
 *
 * @param description the description, or null
 * @param kind the kind of operation
 * @param name the name, or null
 * @param variables the variables that it defines
 * @param directives the applied directives
 * @param selectionSet what it selects
 * @param origin where it came from
 */
public record OperationDefinition(
        @Nullable StringValue description,
        OperationKind kind,
        @Nullable Name name,
        List<VariableDefinition> variables,
        List<Directive> directives,
        SelectionSet selectionSet,
        Origin origin)
        implements ExecutableDefinition {
    /** Copies the lists. */
    public OperationDefinition {
        variables = List.copyOf(variables);
        directives = List.copyOf(directives);
    }

    @Override
    public String toString() {
        return NodeText.of(this);
    }
}
