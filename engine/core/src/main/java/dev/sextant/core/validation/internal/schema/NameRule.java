package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;

/** No name starts with two underscores. */
final class NameRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        Elements.forEach(schema, element -> {
            if (element.name().startsWith("__")) {
                findings.error(
                        "The name of \"" + element + "\" starts with \"__\", which is reserved for introspection.",
                        element.definition());
            }
        });
    }
}
