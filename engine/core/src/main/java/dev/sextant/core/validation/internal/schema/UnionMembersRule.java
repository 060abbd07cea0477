package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.UnionType;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A union has members, which are different object types. */
final class UnionMembersRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (UnionType union : Elements.types(schema, UnionType.class)) {
            List<TypeRef.Named> members = Elements.references(union);
            if (members.isEmpty()) {
                findings.error("Union \"" + union + "\" needs at least one member.", union.definitions());
            }
            Set<NamedType> seen = new HashSet<>();
            for (TypeRef.Named reference : members) {
                NamedType member =
                        Objects.requireNonNull(schema.type(reference.name().value()));
                if (!seen.add(member)) {
                    findings.error(
                            "Union \"" + union + "\" includes \"" + member + "\" more than once.",
                            Elements.referencesTo(union, member));
                } else if (!(member instanceof ObjectType)) {
                    findings.error(
                            "Union \"" + union + "\" cannot include \"" + member + "\", which is not an object type.",
                            Elements.referencesTo(union, member));
                }
            }
        }
    }
}
