package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import dev.sextant.core.validation.internal.Vendors;
import java.util.HashSet;
import java.util.Set;

/** Every type that is referred to exists. */
public final class KnownTypeNamesRule implements Rule<DocumentIndex> {
    @Override
    public void check(DocumentIndex index, Findings findings) {
        Set<String> explained = new HashSet<>();
        for (TypeRef.Named reference : index.typeRefs()) {
            String name = reference.name().value();
            if (reference.name().isMissing() || index.knowsType(name)) {
                continue;
            }
            String vendor = Vendors.ofSchemaName(name);
            if (vendor == null) {
                findings.unknown("There is no type \"" + name + "\".", name, index.typeNames(), reference);
            } else if (explained.add(name)) {
                findings.error(
                        "Type \"" + name + "\" belongs to " + vendor + ", and the schema does not declare it.",
                        reference);
            }
        }
    }
}
