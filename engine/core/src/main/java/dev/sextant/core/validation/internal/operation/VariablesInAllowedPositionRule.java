package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashMap;
import java.util.Map;

/** A variable's type fits each place where it is used. */
final class VariablesInAllowedPositionRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.Operation operation : index.operations) {
            Map<String, VariableDefinition> defined = new HashMap<>();
            operation
                    .node()
                    .variables()
                    .forEach(variable -> defined.put(variable.variable().name().value(), variable));
            for (Body body : operation.bodies()) {
                for (Body.VariableUse use : body.variables) {
                    VariableDefinition variable = defined.get(use.node().name().value());
                    Type type = variable == null || variable.origin().isDamaged()
                            ? null
                            : index.schema().type(variable.type());
                    if (variable != null && type != null && use.expected() != null) {
                        check(variable, type, use, use.expected(), findings);
                    }
                }
            }
        }
    }

    private static void check(
            VariableDefinition variable, Type type, Body.VariableUse use, Type expected, Findings findings) {
        boolean hasDefault = use.placeHasDefault()
                || (variable.defaultValue() != null && !(variable.defaultValue() instanceof NullValue));
        boolean nullable = !(type instanceof NonNullType);
        if (!type.isSubtypeOf(nullable && hasDefault ? expected.nullable() : expected)) {
            findings.error(
                    subject(use, type) + " cannot be used where \"" + expected + "\" is expected.",
                    variable,
                    use.node());
        }
        if (use.oneOf() != null && nullable) {
            findings.error(
                    subject(use, type) + " must be non-null to be the one field of \"" + use.oneOf() + "\".",
                    variable,
                    use.node());
        }
    }

    private static String subject(Body.VariableUse use, Type type) {
        return "Variable \"$" + use.node().name() + "\" of type \"" + type + "\"";
    }
}
