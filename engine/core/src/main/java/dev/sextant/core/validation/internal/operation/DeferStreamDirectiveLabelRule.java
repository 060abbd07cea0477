package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.print.Printer;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The labels of {@code @defer} and {@code @stream} are string literals, and no two are the same. */
final class DeferStreamDirectiveLabelRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        Map<String, Directive> labelled = new HashMap<>();
        for (DocumentIndex.Call call : index.calls()) {
            if (!(call.node() instanceof Directive directive)
                    || !List.of("defer", "stream").contains(directive.name().value())) {
                continue;
            }
            Argument label = directive.argument("label");
            if (label != null && label.value() instanceof StringValue text) {
                Directive first = labelled.putIfAbsent(text.value(), directive);
                if (first != null) {
                    findings.error(
                            "The label " + Wording.brief(Printer.inline(text))
                                    + " is used twice. Each \"@defer\" and \"@stream\" needs its own.",
                            first,
                            directive);
                }
            } else if (label != null
                    && !(label.value() instanceof NullValue)
                    && !label.origin().isDamaged()) {
                findings.error(
                        "The label of \"@" + directive.name() + "\" must be a string written in place.", directive);
            }
        }
    }
}
