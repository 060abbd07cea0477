package dev.sextant.assist.variables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parser;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariablesCheckTest {
    private static final Document DOCUMENT = Parser.parseStrict("""
            query A($input: Booking!, $counts: [Int!], $by: Lookup, $size: Int! = 3, $day: Date) { clock }
            query B($other: ID!) { clock }
            """);
    private static final OperationDefinition FIRST = DOCUMENT.operations().get(0);
    private static final String INPUT = "\"input\": {\"ship\": 1, \"tide\": \"LOW\"}";

    @Test
    void rightValuesAndThoseOfAnotherOperationHaveNoFlaws() {
        assertThat(flaws("{" + INPUT + ", \"counts\": 2, \"by\": null, \"day\": {\"a\": [1]}, \"other\": 1}"))
                .isEmpty();
    }

    @Test
    void whatIsMissingIsReportedAtItsObject() {
        assertThat(flaws("")).containsExactly(" → \"$input\" of type \"Booking!\" needs a value.");
        assertThat(flaws("{\"input\": {\"ship\": 1}}"))
                .containsExactly("{ → \"$input.tide\" of type \"Tide!\" needs a value.");
    }

    @Test
    void aWrongValueIsReportedInPlace() {
        assertThat(flaws("{" + INPUT + ", \"counts\": [1, null, \"2\", 3000000000, 1e9999999999]}"))
                .map(flaw -> flaw.substring(0, flaw.indexOf(" of type")))
                .containsExactly(
                        "null → \"$counts[1]\"",
                        "\"2\" → \"$counts[2]\"",
                        "3000000000 → \"$counts[3]\"",
                        "1e9999999999 → \"$counts[4]\"");
        assertThat(flaws("{\"input\": 5}"))
                .containsExactly("5 → \"$input\" of type \"Booking!\" must be an object, between braces.");
        assertThat(flaws("{" + INPUT + ", \"by\": {}}"))
                .containsExactly("{ → \"$by\" of type \"Lookup\" takes exactly one field, which may not be null.");
    }

    @Test
    void aSlipComesWithWhatWasMeant() {
        String json = "{\"input\": {\"ship\": 1, \"tide\": \"low\", \"ta\": 1}, \"szie\": 1}";
        List<Flaw> flaws = VariablesCheck.of(Fixtures.SCHEMA, DOCUMENT, FIRST, json);

        assertThat(flaws).flatMap(Flaw::replacements).containsExactly("\"LOW\"", "\"at\"", "\"size\"");
        assertThat(flaws).map(Flaw::severity).containsExactly(Severity.ERROR, Severity.ERROR, Severity.WARNING);
    }

    @Test
    void theSkeletonHasEveryVariableAndPassesTheCheck() {
        assertThat(fill("")).isEqualTo("""
                {
                  "input": {
                    "ship": "",
                    "tide": "HIGH"
                  },
                  "counts": [],
                  "by": {
                    "name": ""
                  },
                  "size": 3,
                  "day": ""
                }""");
        assertThat(flaws(fill(""))).isEmpty();
    }

    @Test
    void theSkeletonKeepsWhatIsThere() {
        String rest = ", \"counts\": 1.0, \"by\": null, \"size\": 1, \"day\": 2}";

        assertThat(fill("{\"input\": {\"at\": {\"lon\": 7}}" + rest))
                .isEqualTo(
                        "{\"input\": {\"at\": {\"lon\": 7, \"lat\": 0.0}, \"ship\": \"\", \"tide\": \"HIGH\"}" + rest);
        assertThat(fill("[{}]")).isEqualTo("[{}]");
    }

    private static String fill(String json) {
        return Skeleton.fill(Fixtures.SCHEMA, FIRST, json).applyTo(json);
    }

    private static List<String> flaws(String json) {
        return VariablesCheck.of(Fixtures.SCHEMA, DOCUMENT, FIRST, json).stream()
                .map(flaw -> flaw.span().in(json) + " → " + flaw.message())
                .toList();
    }
}
