package dev.sextant.assist.builder;

import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every row reads: the schema, and the text with the means to edit it.
 *
 * @param variables their JSON; null if a variable has no rows under it
 */
record BuilderContext(
        Schema schema,
        Parsed parsed,
        LayoutEdits splices,
        boolean hidesDeprecated,
        SharedFragments shared,
        Map<String, FragmentDefinition> fragments,
        @Nullable String variables) {
    /** Whether something that the text does not have is listed. */
    boolean offers(Member member) {
        return !(hidesDeprecated && member.isDeprecated());
    }

    String text() {
        return parsed.source().text();
    }

    Optional<FragmentDefinition> fragment(String name) {
        return Optional.ofNullable(fragments.get(name));
    }

    @Nullable
    NamedType type(TypeRef.Named reference) {
        return schema.type(reference.name().value());
    }
}
