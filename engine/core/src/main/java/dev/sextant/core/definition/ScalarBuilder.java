package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeKind;

/** A custom scalar. */
public final class ScalarBuilder extends TypeBuilder<ScalarBuilder> {
    ScalarBuilder(String name) {
        super(TypeKind.SCALAR, name);
    }

    /** Points to the scalar's specification. */
    public ScalarBuilder specifiedBy(String url) {
        return apply(Sdl.specifiedBy(url));
    }
}
