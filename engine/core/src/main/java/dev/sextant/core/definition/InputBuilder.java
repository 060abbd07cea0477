package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;

/** An input object type. Resolvers get its values as maps. */
public final class InputBuilder extends TypeBuilder<InputBuilder> {
    InputBuilder(String name) {
        super(TypeKind.INPUT_OBJECT, name);
    }

    /** Adds a field. */
    public InputValueBuilder field(String field, TypeRef type) {
        InputValueBuilder builder = new InputValueBuilder(field, type);
        inputFields.add(builder);
        return builder;
    }

    /** Makes a value have exactly one of the fields. */
    public InputBuilder oneOf() {
        return apply(Sdl.oneOf());
    }
}
