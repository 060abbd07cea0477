package dev.sextant.core.schema;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A leaf type, built in or custom. */
public final class ScalarType extends NamedType {
    ScalarType(List<TypeDefinition> definitions) {
        super(definitions);
    }

    /** The URL of {@code @specifiedBy}, or null. */
    public @Nullable String specifiedByUrl() {
        for (Directive directive : directives()) {
            Argument url = directive.name().value().equals("specifiedBy") ? directive.argument("url") : null;
            if (url != null && url.value() instanceof StringValue text) {
                return text.value();
            }
        }
        return null;
    }

    @Override
    void link(Function<TypeRef, Type> types) {
        // A scalar refers to no other type.
    }
}
