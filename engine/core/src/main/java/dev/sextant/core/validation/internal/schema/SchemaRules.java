package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Rule;
import java.util.List;

/** The checks on an assembled schema. */
public final class SchemaRules {
    /** All of them. */
    public static final List<Rule<? super Schema>> ALL = List.of(
            new RootTypesRule(),
            new DirectivesRule(),
            new NameRule(),
            new FieldsRule(),
            new DefaultValueRule(),
            new InterfacesRule(),
            new TypeImplementsInterfaceRule(),
            new TypeImplementsAncestorsRule(),
            new UnionMembersRule(),
            new EnumValuesRule(),
            new InputFieldsRule(),
            new OneOfInputObjectFieldRule(),
            new InputObjectNonFiniteValuesRule(),
            new InputObjectDefaultValueCircularRefsRule());

    private SchemaRules() {}
}
