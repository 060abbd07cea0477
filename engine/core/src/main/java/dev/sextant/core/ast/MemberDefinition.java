package dev.sextant.core.ast;

import org.jspecify.annotations.Nullable;

/** The definition of a part of a type: a field, an argument, an input field or an enum value. */
public sealed interface MemberDefinition extends Directed
        permits FieldDefinition, InputValueDefinition, EnumValueDefinition {
    /** The description before the member, or null. */
    @Nullable
    StringValue description();

    /** The member's name. */
    Name name();
}
