package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.validation.internal.OperationRuleTest;
import org.junit.jupiter.api.Test;

class ValuesOfCorrectTypeRuleTest extends OperationRuleTest {
    @Test
    void valuesAreCoercedWhereTheSpecificationAllows() {
        accepts(
                "{ echo(ratio: 1, ids: 7, text: null) sights(grid: 1) { __typename } keeper(id: 1) { notes(about: {a: [B]}) } }");
    }

    @Test
    void anIntHas32Bits() {
        accepts("{ echo(count: -2147483648) }");
        reports(
                "{ echo(count: ‸2147483648) }",
                "Expected a value of type \"Int!\", found 2147483648. It must be a whole number from -2147483648 to 2147483647.");
    }

    @Test
    void aFloatIsFinite() {
        reports(
                "{ echo(ratio: ‸1e999) }",
                "Expected a value of type \"Float\", found 1e999. It must be a finite number.");
    }

    @Test
    void nullDoesNotFitANonNullType() {
        reports("{ sights(grid: [[1, ‸null]]) { __typename } }", "Expected a value of type \"Int!\", found null.");
    }

    @Test
    void enumValuesGetAdvice() {
        reports(
                "{ a: animals(filter: {diet: ‸FSH}) { id } b: animals(filter: {diet: ‸\"FISH\"}) { id } }",
                "Enum \"Diet\" has no value \"FSH\". Did you mean \"FISH\"?",
                "Expected a value of type \"Diet\", found \"FISH\". Write FISH without quotes.");
    }

    @Test
    void inputObjectsHaveTheirFields() {
        reports(
                "{ animals(filter: {weight: ‸{‸form: 1}}) { id } }",
                "Input field \"Range.from\" of type \"Float!\" is required.",
                "Input type \"Range\" has no field \"form\". Did you mean \"from\"?");
    }

    @Test
    void aOneOfTakesOneField() {
        accepts("{ animal(pick: {id: 1}) { id } }");
        reports(
                "{ animal(pick: ‸{id: 1, name: \"a\"}) { id } }",
                "Input type \"Pick\" takes exactly one field, which may not be null.");
    }

    @Test
    void defaultsOfVariablesAreChecked() {
        reports(
                "query ($f: Filter = ‸[1]) { echo }",
                "Expected a value of type \"Filter\", found [1]. It must be an input object, between braces.");
    }
}
