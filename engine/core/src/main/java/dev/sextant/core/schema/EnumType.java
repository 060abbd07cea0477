package dev.sextant.core.schema;

import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A leaf type whose values are names. */
public final class EnumType extends NamedType {
    private Members<EnumMember> values = Members.none();

    EnumType(List<TypeDefinition> definitions) {
        super(definitions);
    }

    /** The values, in the order of their definition. */
    public List<EnumMember> values() {
        return values.list();
    }

    /** The value of a name, or null. */
    public @Nullable EnumMember value(String name) {
        return values.get(name);
    }

    @Override
    void link(Function<TypeRef, Type> types) {
        values = Members.of(gather(TypeDefinition::enumValues), value -> new EnumMember(this, value));
    }
}
