package dev.sextant.assist.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parser;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariablesCompletionTest {
    private static final OperationDefinition OPERATION = Parser.parseStrict(
                    "query($open: Boolean, $input: Booking!, $tides: [Tide!], $name: String) { clock }")
            .operations()
            .get(0);

    @Test
    void keysAreTheVariablesAndInputFieldsNotYetGiven() {
        assertThat(labels("{ \"name\": \"\", | }")).containsExactly("input", "open", "tides");
        assertThat(labels("{ \"input\": { \"ship\": 1, \"|")).containsExactly("tide", "at");
    }

    @Test
    void aKeyBringsItsQuotesItsValueAndTheCommasAroundIt() {
        assertThat(take("{\"na|\"}")).isEqualTo("{\"name\": \"|\"}");
        assertThat(take("{\n  \"name\": \"\"\n  op|\n  \"tides\": []\n}"))
                .isEqualTo("{\n  \"name\": \"\",\n  \"open\": [true],\n  \"tides\": []\n}");
        assertThat(take("{\"nmae|\": 1}")).isEqualTo("{\"name\"|: 1}");
        assertThat(take("in|")).isEqualTo("{\n  \"input\": {\n    \"ship\": \"|\",\n    \"tide\": \"[HIGH]\"\n  }\n}");
    }

    @Test
    void valuesAreThoseOfTheEnumOrTheBoolean() {
        assertThat(labels("{\"open\": |\n\"name\": \"\"}")).containsExactly("true", "false", "null");
        assertThat(take("{\"tides\": [\"HIGH\", \"l|\"]}")).isEqualTo("{\"tides\": [\"HIGH\", \"LOW\"|]}");
        assertThat(take("{\"input\": {\"tide\": hi|}}")).isEqualTo("{\"input\": {\"tide\": \"HIGH\"|}}");
        assertThat(labels("{\"name\": \"n|\"}")).isEmpty();
        assertThat(labels("{}|")).isEmpty();
    }

    @Test
    void nothingIsOfferedInACommentAndACommaGoesBeforeOne() {
        assertThat(labels("{ // na|\n}")).isEmpty();
        assertThat(labels("{ /* \"name\": 1, */ | }")).contains("name");
        assertThat(take("{\n  \"open\": true // so,\n  na|\n}"))
                .isEqualTo("{\n  \"open\": true, // so,\n  \"name\": \"|\"\n}");
    }

    private static List<Proposal> at(String marked) {
        return Completion.inVariables(Fixtures.SCHEMA, OPERATION, Fixtures.text(marked), Fixtures.caret(marked));
    }

    private static List<String> labels(String marked) {
        return at(marked).stream().map(Proposal::label).toList();
    }

    private static String take(String marked) {
        return CompletionTest.after(marked, at(marked).get(0));
    }
}
