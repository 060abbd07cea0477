package dev.sextant.core.definition;

import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import org.jspecify.annotations.Nullable;

/** An argument or an input field. */
public final class InputValueBuilder extends MemberBuilder<InputValueBuilder> {
    private final TypeRef type;
    private @Nullable Value defaultValue;

    InputValueBuilder(String name, TypeRef type) {
        super(name);
        this.type = type;
    }

    /** Sets the default, as {@link Values#of} takes it. For an enum, pass a Java constant or {@link Values#enumValue}. */
    public InputValueBuilder defaultValue(@Nullable Object value) {
        defaultValue = Values.of(value);
        return this;
    }

    InputValueDefinition build() {
        return new InputValueDefinition(description, name, type, defaultValue, directives, origin);
    }
}
