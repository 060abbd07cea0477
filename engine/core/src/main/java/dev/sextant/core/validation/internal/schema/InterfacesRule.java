package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InterfaceType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.UnionType;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type implements only interfaces, each once, and not itself. */
final class InterfacesRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (CompositeType type : Elements.types(schema, CompositeType.class)) {
            Set<NamedType> seen = new HashSet<>();
            for (TypeRef.Named reference :
                    type instanceof UnionType ? List.<TypeRef.Named>of() : Elements.references(type)) {
                NamedType other =
                        Objects.requireNonNull(schema.type(reference.name().value()));
                String fault = fault(type, other, !seen.add(other));
                if (fault != null) {
                    findings.error("Type \"" + type + "\" " + fault + ".", Elements.referencesTo(type, other));
                }
            }
        }
    }

    private static @Nullable String fault(CompositeType type, NamedType other, boolean repeated) {
        if (!(other instanceof InterfaceType)) {
            return "cannot implement \"" + other + "\", which is not an interface";
        }
        return type.equals(other)
                ? "cannot implement itself"
                : repeated ? "implements \"" + other + "\" more than once" : null;
    }
}
