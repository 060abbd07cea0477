package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionsTest {
    @Test
    void allScalarsLeavesOutWhatIsDeprecatedOrThereAlready() {
        assertThat(perform("{ vessel { ... on Ferry { decks } } }", Action.SELECT_SCALARS, "query/vessel/... on Ferry"))
                .isEqualTo("{ vessel { ... on Ferry { decks name } } }");
        assertThat(perform("{ clock }", Action.SELECT_SCALARS, "query/ports")).isEqualTo("{ clock ports { name } }");
        assertThat(Clicks.row("{ ports { name } }", "query/ports").actions()).doesNotContain(Action.SELECT_SCALARS);
    }

    @Test
    void allScalarsComeOnTheirOwnLinesWhereTheTextHasLines() {
        assertThat(perform("{\n  vessel\n}", Action.SELECT_SCALARS, "query/vessel/... on Ferry"))
                .isEqualTo("{\n  vessel {\n    ... on Ferry {\n      name\n      decks\n    }\n  }\n}");
    }

    @Test
    void clearKeepsTheRowItselfAndTheComments() {
        assertThat(perform("{ port(code: \"A\") { name twin { name } } }", Action.CLEAR, "query/port"))
                .isEqualTo("{ port(code: \"A\") }");
        assertThat(perform(
                        "query Q($z: String) {\n  clock(zone: $z) # now\n  vessel { name }\n}", Action.CLEAR, "query"))
                .isEqualTo("query Q {\n  # now\n  __typename\n}");
        assertThat(perform("{ clock vessel }", Action.CLEAR, "query")).isEmpty();
    }

    @Test
    void aRepeatedFieldIsACopyUnderAFreeAlias() {
        String text = "{ ports(tide: LOW) { name ...P } ports2: clock }";
        RowEdit edit = Clicks.builder(text).perform(Action.REPEAT, Clicks.path("query/ports"));

        assertThat(edit.operation().edit().applyTo(text))
                .isEqualTo("{ ports(tide: LOW) { name ...P } ports3: ports(tide: LOW) { name ...P } ports2: clock }");
        assertThat(edit.row()).isEqualTo(Clicks.path("query/ports3: ports"));
    }

    @Test
    void aSubscriptionKeepsItsOneUnconditionalField() {
        assertThat(Clicks.row("subscription { arrivals { name } }", "subscription/arrivals")
                        .actions())
                .containsExactlyInAnyOrder(Action.ALIAS, Action.CLEAR);
    }

    @Test
    void anAliasIsGivenChangedAndTakenAway() {
        assertThat(alias("{ clock }", "query/clock", " now ")).isEqualTo("{ now: clock }");
        assertThat(alias("{ now : clock }", "query/now: clock", "then")).isEqualTo("{ then: clock }");
        assertThat(alias("{ now: clock }", "query/now: clock", "")).isEqualTo("{ clock }");
    }

    @Test
    void anAliasThatIsNoNameOrIsTakenIsRefused() {
        assertThat(alias("{ clock }", "query/clock", "a: b"))
                .isEqualTo("\"a: b\" is not a name. Use letters, digits and underscores, and no digit first.");
        assertThat(alias("{ clock now: clock }", "query/now: clock", ""))
                .isEqualTo("Another field here is called \"clock\". Choose another alias.");
    }

    @Test
    void conditionsGoAfterTheArgumentsAndComeOffAgain() {
        String included = perform("{ port(code: \"A\") { ...P } }", Action.INCLUDE, "query/port");

        assertThat(included).isEqualTo("{ port(code: \"A\") @include(if: true) { ...P } }");
        assertThat(perform(included, Action.SKIP, "query/port/...P")).contains("{ ...P @skip(if: false) }");
        assertThat(Clicks.set(included, "query/port/@include", "false")).contains("@include(if: false)");
        assertThat(Clicks.toggle(included, "query/port/@include"))
                .isEqualTo(perform(included, Action.INCLUDE, "query/port"))
                .isEqualTo("{ port(code: \"A\") { ...P } }");
    }

    @Test
    void nullComesAndGoesWhereItIsAllowed() {
        assertThat(perform("{ ports }", Action.NULL, "query/ports/near:")).isEqualTo("{ ports(near: null) }");
        assertThat(perform("{ ports(near: null) }", Action.NULL, "query/ports/near:"))
                .isEqualTo("{ ports(near: { lat: 0.0, lon: 0.0 }) }");
        assertThat(Clicks.row("{ port }", "query/port/code:").actions()).containsExactly(Action.VARIABLE);
        assertThat(Clicks.row("{ find }", "query/find/by:/code:").actions()).containsExactly(Action.VARIABLE);
    }

    @Test
    void aListHasARowForEachItemAndOneToAddAnother() {
        assertThat(Clicks.toggle("{ ports }", "query/ports/tags:/[0]", "query/ports/tags:/[1]"))
                .isEqualTo("{ ports(tags: [\"\", \"\"]) }");
        assertThat(Clicks.set("{ ports(tags: [\"a\", \"b\"]) }", "query/ports/tags:/[1]", "c \"d\""))
                .isEqualTo("{ ports(tags: [\"a\", \"c \\\"d\\\"\"]) }");
        assertThat(Clicks.toggle("{ ports(tags: [\"a\", \"b\"]) }", "query/ports/tags:/[0]"))
                .isEqualTo("{ ports(tags: [\"b\"]) }");
    }

    @Test
    void theItemsOfAListMayBeObjects() {
        Schema schema = Schema.unchecked(
                Parser.parseStrict("type Query { f(of: [In!]): Int } input In { a: Int!, b: [[Int]] }"));

        assertThat(Builder.of(schema, Parser.parse("{ f }"), 0)
                        .toggle(Clicks.path("query/f/of:/[0]/b:/[0]/[0]"))
                        .edit()
                        .applyTo("{ f }"))
                .isEqualTo("{ f(of: [{ a: 0, b: [[0]] }]) }");
    }

    @ParameterizedTest
    @CsvSource({
        "port/ships/first:, 1.5, Int!",
        "port/ships/first:, 2147483648, Int!",
        "port/ships/first:, null, Int!",
        "ports/tide:, EBB, Tide",
        "ports/near:/lat:, north, Float!"
    })
    void aValueOfTheWrongKindIsRefused(String steps, String input, String type) {
        assertThat(Clicks.builder("")
                        .setValue(Clicks.path("query/" + steps), input, "")
                        .errors())
                .extracting(GraphQLError::message)
                .containsExactly(input + " is not a value of type " + type + ".");
    }

    @Test
    void numbersAreSteppedWithoutLosingADigit() {
        assertThat(ValueEditor.step("0.10", -1)).contains("-0.90");
        assertThat(ValueEditor.step("1e999999999", 1)).isEmpty();
    }

    @Test
    void whatIsDeprecatedCanBeHiddenUnlessTheTextHasIt() {
        RowPath radio = Clicks.path("query/ports/radio");

        assertThat(Clicks.find(Clicks.builder("{ ports }").withoutDeprecated(), radio))
                .isEmpty();
        assertThat(Clicks.find(Clicks.builder("{ ports { radio } }").withoutDeprecated(), radio))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{ port { big: ships { na|me } } }; query/port/big: ships/name",
                "{ ports(near: { lat: |1 }) }; query/ports/near:/lat:",
                "{ ports { tw|; query/ports/twin",
                "{ ports { name | } }; query/ports",
                "{ ports { ...P } } fragment P on Port { |radio }; fragment P/radio"
            })
    void theRowAtTheCaretIsFound(String marked, String steps) {
        assertThat(Clicks.builder(marked).rowAtCaret()).contains(Clicks.path(steps));
    }

    private static String perform(String text, Action action, String steps) {
        return Clicks.builder(text)
                .perform(action, Clicks.path(steps))
                .operation()
                .edit()
                .applyTo(text);
    }

    private static String alias(String text, String steps, String alias) {
        Result<RowEdit> result = Clicks.builder(text).setAlias(Clicks.path(steps), alias);
        return result.isSuccess()
                ? result.orThrow().operation().edit().applyTo(text)
                : result.errors().get(0).message();
    }
}
