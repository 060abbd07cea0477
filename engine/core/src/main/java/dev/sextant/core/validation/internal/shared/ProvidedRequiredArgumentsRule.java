package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** Every argument that is non-null and has no default is given. */
public class ProvidedRequiredArgumentsRule implements Rule<DocumentIndex> {
    @Override
    public final void check(DocumentIndex index, Findings findings) {
        for (DocumentIndex.Call call : index.calls()) {
            for (InputValue parameter : call.parameters()) {
                if (parameter.isRequired() && !gives(call, parameter.name()) && !mayHaveLostArguments(call.node())) {
                    String owner = (call.node() instanceof Directive ? "Directive \"" : "Field \"") + call.target();
                    findings.error(
                            owner + "\" needs the argument \"" + parameter.name() + "\" of type \"" + parameter.type()
                                    + "\".",
                            call.node());
                }
            }
        }
    }

    private static boolean gives(DocumentIndex.Call call, String name) {
        for (Argument argument : call.arguments()) {
            if (argument.name().value().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayHaveLostArguments(Node node) {
        boolean damagedBelow = node instanceof Field field
                && field.selectionSet() != null
                && field.selectionSet().origin().isDamaged();
        return node.origin().isDamaged() && !damagedBelow;
    }
}
