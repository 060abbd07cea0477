package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.Rule;
import dev.sextant.core.validation.internal.shared.KnownArgumentNamesRule;
import dev.sextant.core.validation.internal.shared.KnownDirectivesRule;
import dev.sextant.core.validation.internal.shared.KnownTypeNamesRule;
import dev.sextant.core.validation.internal.shared.ProvidedRequiredArgumentsRule;
import dev.sextant.core.validation.internal.shared.UniqueArgumentNamesRule;
import dev.sextant.core.validation.internal.shared.UniqueDirectivesPerLocationRule;
import dev.sextant.core.validation.internal.shared.UniqueInputFieldNamesRule;
import java.util.List;

/** The rules for operations and fragments. */
public final class OperationRules {
    /** Those that always apply. */
    public static final List<Rule<? super OperationIndex>> ALL = List.of(
            new ExecutableDefinitionsRule(),
            new KnownOperationTypesRule(),
            new UniqueOperationNamesRule(),
            new LoneAnonymousOperationRule(),
            new SingleFieldSubscriptionsRule(),
            new KnownTypeNamesRule(),
            new FragmentsOnCompositeTypesRule(),
            new VariablesAreInputTypesRule(),
            new ScalarLeafsRule(),
            new FieldsOnCorrectTypeRule(),
            new UniqueFragmentNamesRule(),
            new KnownFragmentNamesRule(),
            new NoUnusedFragmentsRule(),
            new PossibleFragmentSpreadsRule(),
            new NoFragmentCyclesRule(),
            new UniqueVariableNamesRule(),
            new NoUndefinedVariablesRule(),
            new NoUnusedVariablesRule(),
            new KnownDirectivesRule(),
            new UniqueDirectivesPerLocationRule(),
            new DeferStreamDirectiveOnRootFieldRule(),
            new DeferStreamDirectiveOnValidOperationsRule(),
            new DeferStreamDirectiveLabelRule(),
            new StreamDirectiveOnListFieldRule(),
            new KnownArgumentNamesRule(),
            new UniqueArgumentNamesRule(),
            new ValuesOfCorrectTypeRule(),
            new ProvidedRequiredArgumentsRule(),
            new VariablesInAllowedPositionRule(),
            new OverlappingFieldsCanBeMergedRule(),
            new UniqueInputFieldNamesRule(),
            new MaxIntrospectionDepthRule(),
            new NoDeprecatedRule());

    /** For servers that hide their schema. */
    public static final List<Rule<? super OperationIndex>> NO_INTROSPECTION = List.of(new NoSchemaIntrospectionRule());

    private OperationRules() {}
}
