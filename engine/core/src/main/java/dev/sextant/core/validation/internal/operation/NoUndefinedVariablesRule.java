package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashSet;
import java.util.Set;

/** An operation defines every variable that it or its fragments use. */
final class NoUndefinedVariablesRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            OperationDefinition node = operation.node();
            if (node.origin().isDamaged() && !node.selectionSet().origin().isDamaged()) {
                continue;
            }
            Set<String> defined = new HashSet<>();
            node.variables()
                    .forEach(variable -> defined.add(variable.variable().name().value()));
            for (Body body : operation.bodies()) {
                for (Body.VariableUse use : body.variables) {
                    String name = use.node().name().value();
                    if (!defined.contains(name) && !isRelayArgument(name, body) && !findings.isFull()) {
                        findings.unknown(
                                "Variable \"$" + name + "\" is not defined by " + operation.label() + ".",
                                name,
                                defined.stream(),
                                use.node(),
                                node);
                    }
                }
            }
        }
    }

    /** Relay lets a fragment define variables of its own. */
    private static boolean isRelayArgument(String name, Body body) {
        Directive definitions = body.definition.directive("argumentDefinitions");
        return definitions != null && definitions.argument(name) != null;
    }
}
