package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;

/** A directive that is not repeatable is applied once in each place. A type and its extensions are one place. */
public final class UniqueDirectivesPerLocationRule implements Rule<DocumentIndex> {
    @Override
    public void check(DocumentIndex index, Findings findings) {
        for (DocumentIndex.Applied applied : index.applied()) {
            for (List<Directive> group : Duplicates.groups(applied.directives(), Directive::name)) {
                SchemaDirective definition =
                        index.schema().directive(group.get(0).name().value());
                if (definition != null && !definition.isRepeatable()) {
                    String message = "Directive \"" + definition + "\" can be applied only once in one place.";
                    group.stream().skip(1).forEach(repeat -> findings.error(message, group.get(0), repeat));
                }
            }
        }
    }
}
