package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** Every argument that is given is one that its field or directive takes. */
public class KnownArgumentNamesRule implements Rule<DocumentIndex> {
    @Override
    public final void check(DocumentIndex index, Findings findings) {
        for (DocumentIndex.Call call : index.calls()) {
            for (Argument argument : call.arguments()) {
                String name = argument.name().value();
                if (call.target() != null && !argument.origin().isDamaged() && !takes(call, name)) {
                    String owner = (call.node() instanceof Directive ? "Directive \"" : "Field \"") + call.target();
                    findings.unknown(
                            owner + "\" has no argument \"" + name + "\".",
                            name,
                            call.parameters().stream().map(InputValue::name),
                            argument);
                }
            }
        }
    }

    private static boolean takes(DocumentIndex.Call call, String name) {
        for (InputValue parameter : call.parameters()) {
            if (parameter.name().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
