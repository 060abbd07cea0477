package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.refactor.Parameters;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;

/** The switch between a value and a variable. */
final class Variables {
    private Variables() {}

    /** Only for a row that is ticked. */
    static Result<Rewrite> toggle(ValuePlace place, String json) {
        Value value = place.value;
        Page page = place.page;
        if (value == null || value instanceof MissingValue) {
            return refusal("Give it a value first.");
        }
        int entry = place.node() instanceof Directive directive
                ? requireNonNull(directive.argument("if")).start()
                : requireNonNull(place.node()).start();
        if (value instanceof Variable variable) {
            return Parameters.toLiteral(page.schema(), page.parsed(), json, entry)
                    .map(Result::success)
                    .orElseGet(() -> refusal("Correct the value of \"" + variable.name() + "\" in Variables first."));
        }
        if (!Nodes.under(value, Variable.class).isEmpty()) {
            return refusal("A value that holds a variable cannot become one. Turn that variable into its value first.");
        }
        return Parameters.toVariable(page.schema(), page.parsed(), json, entry)
                .map(Result::success)
                .orElseGet(
                        () -> refusal(
                                "A variable needs a complete value, an operation that reaches it, and Variables that are empty or a JSON object."));
    }

    private static Result<Rewrite> refusal(String reason) {
        return Result.failure(GraphQLError.of(reason));
    }
}
