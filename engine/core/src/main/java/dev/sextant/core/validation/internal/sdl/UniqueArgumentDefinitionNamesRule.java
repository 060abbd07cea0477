package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.validation.internal.Duplicates;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;
import java.util.function.Supplier;

/** A field or directive defines no argument twice. */
final class UniqueArgumentDefinitionNamesRule implements Rule<SdlIndex> {
    @Override
    public void check(SdlIndex index, Findings findings) {
        for (Definition definition : index.document().definitions()) {
            if (definition instanceof DirectiveDefinition directive) {
                check(directive.arguments(), () -> "@" + directive.name(), findings);
            } else if (definition instanceof TypeDefinition type) {
                type.fields()
                        .forEach(field -> check(field.arguments(), () -> type.name() + "." + field.name(), findings));
            }
        }
    }

    private static void check(List<InputValueDefinition> arguments, Supplier<String> owner, Findings findings) {
        Duplicates.reportAll(
                arguments,
                InputValueDefinition::name,
                findings,
                name -> "Argument \"" + owner.get() + "(" + name + ":)\" is defined more than once. The first counts.");
    }
}
