package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** Warns of each use of a deprecated field, argument, input field or enum value. */
final class NoDeprecatedRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (OperationIndex.DeprecatedUse use : index.deprecatedUses) {
            String kind = use.node() instanceof Field
                    ? "Field"
                    : use.node() instanceof Argument
                            ? "Argument"
                            : use.node() instanceof ObjectField ? "Input field" : "Enum value";
            findings.warning(
                    (kind + " \"" + use.member() + "\" is deprecated. "
                                    + use.member().deprecationReason())
                            .strip(),
                    use.node());
        }
    }
}
