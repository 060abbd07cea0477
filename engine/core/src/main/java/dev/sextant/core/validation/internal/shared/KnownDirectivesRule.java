package dev.sextant.core.validation.internal.shared;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.validation.internal.DocumentIndex;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import dev.sextant.core.validation.internal.Vendors;
import java.util.HashSet;
import java.util.Set;

/** Every applied directive exists, and is allowed where it stands. One that a client library or server may know without declaring it is only a warning. */
public final class KnownDirectivesRule implements Rule<DocumentIndex> {
    @Override
    public void check(DocumentIndex index, Findings findings) {
        Set<String> explained = new HashSet<>();
        for (DocumentIndex.Applied applied : index.applied()) {
            for (Directive directive : applied.directives()) {
                SchemaDirective definition =
                        index.schema().directive(directive.name().value());
                if (definition == null) {
                    undeclared(directive, applied.location(), index.schema(), explained, findings);
                } else if (!definition.locations().contains(applied.location())) {
                    findings.error(
                            "Directive \"" + definition + "\" is not allowed on " + applied.location() + ", only on "
                                    + Wording.anyOf(definition.locations()).replace("\"", "") + ".",
                            directive);
                }
            }
        }
    }

    private static void undeclared(
            Directive directive, DirectiveLocation location, Schema schema, Set<String> explained, Findings findings) {
        String name = directive.name().value();
        boolean inOperation = location.compareTo(DirectiveLocation.SCHEMA) < 0;
        String vendor = inOperation ? Vendors.ofOperationDirective(name) : Vendors.ofSchemaName(name);
        String message = "Directive \"@" + name + "\" belongs to " + vendor + ", and the schema does not declare it.";
        if (vendor == null && !directive.name().isMissing()) {
            findings.unknown(
                    "There is no directive \"@" + name + "\".",
                    name,
                    schema.directives().stream().map(SchemaDirective::name),
                    directive);
        } else if (vendor != null && inOperation) {
            findings.warning(message + " A server may refuse it.", directive);
        } else if (vendor != null && explained.add(name)) {
            findings.error(message, directive);
        }
    }
}
