package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class OverlappingFieldsCanBeMergedRuleTest extends OperationRuleTest {
    @Test
    void theOrderOfArgumentsAndInputFieldsIsNoDifference() {
        accepts(
                "{ animals(first: 1, filter: {name: \"a\", diet: FISH}) { id } animals(filter: {diet: FISH, name: \"\"\"a\"\"\"}, first: 1) { name } }");
    }

    @Test
    void fieldsOfDifferentObjectTypesNeedOnlyTheSameShape() {
        accepts("{ sights { ... on Otter { n: stones } ... on Owl { n: hoots } } }");
        reports(
                "{ sights { ... on Otter { ‸name } ... on Owl { ‸name } } }",
                "The two fields called \"name\" cannot be merged: one is of type \"String\" and the other \"String!\". Give one an alias.");
    }

    @Test
    void anInterfaceOverlapsItsObjects() {
        reports(
                "{ animals { ‸n: id ... on Owl { ‸n: name } } }",
                "The two fields called \"n\" cannot be merged: one selects \"id\" and the other \"name\". Give one an alias.");
    }

    @Test
    void argumentsMustBeTheSame() {
        reports(
                "{ ‸echo(count: 1) ...F } fragment F on Query { ‸echo }",
                "The two fields called \"echo\" cannot be merged: they have different arguments. Give one an alias.");
    }

    @Test
    void aConflictBelowIsReportedWhereItsParentsMeet() {
        reports(
                "{ ‸pond { ‸a: depth } ‸pond { ‸a: __typename } }",
                "The two fields called \"pond\" cannot be merged: for the subfield \"a\", one selects \"depth\" and the other \"__typename\". Give one an alias.");
    }

    @Test
    void aStreamedFieldStandsAlone() {
        reports(
                "{ ‸animals @stream { id } ‸animals { id } }",
                "The two fields called \"animals\" cannot be merged: a streamed field must stand alone. Give one an alias.");
    }

    @Test
    void cyclesOfFragmentsComeToAnEnd() {
        accepts("{ keeper(id: 1) { ...A } } fragment A on Keeper { boss { ...A boss { ...A } } ...A }");
    }
}
