package dev.sextant.core.schema;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.MemberDefinition;
import dev.sextant.core.ast.StringValue;
import org.jspecify.annotations.Nullable;

/** A part of a type or directive: a field, an argument, an input field or an enum value. */
public abstract sealed class Member extends SchemaElement permits OutputField, InputValue, EnumMember {
    /** The reason of a deprecation that gives none. */
    public static final String DEFAULT_DEPRECATION_REASON = "No longer supported";

    private final @Nullable String deprecationReason;

    Member(MemberDefinition definition) {
        super(definition.name(), definition.description());
        Directive deprecated = definition.directive("deprecated");
        Argument reason = deprecated == null ? null : deprecated.argument("reason");
        if (reason != null && reason.value() instanceof StringValue text) {
            deprecationReason = text.value();
        } else {
            deprecationReason = deprecated == null ? null : DEFAULT_DEPRECATION_REASON;
        }
    }

    @Override
    public abstract MemberDefinition definition();

    /** Whether it carries {@code @deprecated}. */
    public final boolean isDeprecated() {
        return deprecationReason != null;
    }

    /** Why it is deprecated, or null if it is not. */
    public final @Nullable String deprecationReason() {
        return deprecationReason;
    }
}
