package dev.sextant.core.schema;

import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An input type with fields. */
public final class InputObjectType extends NamedType {
    private final boolean oneOf;
    private Members<InputValue> fields = Members.none();

    InputObjectType(List<TypeDefinition> definitions) {
        super(definitions);
        this.oneOf = definitions.stream().anyMatch(definition -> definition.directive("oneOf") != null);
    }

    /** The fields, in the order of their definition. */
    public List<InputValue> fields() {
        return fields.list();
    }

    /** The field of a name, or null. */
    public @Nullable InputValue field(String name) {
        return fields.get(name);
    }

    /** Whether it carries {@code @oneOf}, so that a value has exactly one field, which is not null. */
    public boolean isOneOf() {
        return oneOf;
    }

    @Override
    void link(Function<TypeRef, Type> types) {
        fields = Members.of(gather(TypeDefinition::inputFields), field -> new InputValue(this, field, types));
    }
}
