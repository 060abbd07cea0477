package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.traversal.internal.SelectionWalk;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** In a subscription, there is a way to switch each {@code @defer} and {@code @stream} off. */
final class DeferStreamDirectiveOnValidOperationsRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            if (operation.node().kind() == OperationKind.SUBSCRIPTION) {
                SelectionWalk walk = new SelectionWalk(index::fragment);
                walk.visit(operation.node().selectionSet(), selection -> check(selection, walk, findings));
            }
        }
    }

    private static boolean check(Selection selection, SelectionWalk walk, Findings findings) {
        Directive skip = selection.directive("skip");
        Directive include = selection.directive("include");
        boolean skippable = skip != null && !isLiteral(condition(skip), false);
        boolean excludable = include != null && condition(include) != null && !isLiteral(condition(include), true);
        if (skippable || excludable || findings.isFull()) {
            return false;
        }
        for (Directive directive : selection.directives()) {
            String name = directive.name().value();
            Value condition = condition(directive);
            if ((name.equals("defer") || name.equals("stream"))
                    && !(condition instanceof Variable)
                    && !isLiteral(condition, false)) {
                List<Node> places = new ArrayList<>(List.of(directive));
                places.addAll(walk.spreadsAbove());
                findings.error(
                        "A subscription cannot use \"@" + name + "\". Remove it, or switch it off with \"if: false\".",
                        places);
            }
        }
        return true;
    }

    private static @Nullable Value condition(Directive directive) {
        Argument argument = directive.argument("if");
        return argument == null ? null : argument.value();
    }

    private static boolean isLiteral(@Nullable Value value, boolean expected) {
        return value instanceof BooleanValue literal && literal.value() == expected;
    }
}
