package dev.sextant.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.Validator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs that would not finish, or would overflow the stack, if anything were exponential, quadratic or recursive in them. */
class CostlyInputsTest {
    private static final Schema SCHEMA = Fixtures.schema(
                    "type Query { me: Query n(a: Int): Int deep(a: Deep): Int } input Deep { a: [Deep] }")
            .wire(wiring -> wiring.defaultResolver((parent, context) -> 1));

    @Test
    void thirtyThousandRepeatsOfAFieldAreMerged() {
        assertThat(run("{ " + "n(a: 1) ".repeat(30_000) + "}")).isEqualTo("{'data':{'n':1}}");
    }

    @Test
    void thirtyThousandRepeatsWithDifferentSubfieldsAreMerged() {
        assertThat(run("{ " + numbered(30_000, "me { a%1$d: n }") + " }")).endsWith("'a29999':1}}}");
    }

    @Test
    void oneConflictAmongThirtyThousandRepeatsIsFound() {
        assertThat(rules("{ " + numbered(30_000, "me { a%1$d: n }") + " me { a29999: n(a: 1) } }"))
                .containsExactly("OverlappingFieldsCanBeMerged");
    }

    @Test
    void thirtyThousandConflictsAreCutShort() {
        assertThat(rules("{ " + numbered(30_000, "n(a: %1$d)") + " }"))
                .hasSize(1001)
                .endsWith(Diagnostic.TOO_MANY);
    }

    @Test
    void fragmentsThatDoubleSixtyTimesAreVisitedOnce() {
        assertThat(run("{ ...F0 } " + numbered(60, "fragment F%1$d on Query { ...F%2$d ...F%2$d }")
                        + " fragment F60 on Query { n }"))
                .isEqualTo("{'data':{'n':1}}");
    }

    @Test
    void aResultThatDoublesSixtyTimesIsValidButPassesTheLimit() {
        String text = "{ ...F0 } "
                + numbered(60, "fragment F%1$d on Query { a: me { ...F%2$d } b: me { ...F%2$d } a: me { ...F%2$d } }")
                + " fragment F60 on Query { n }";

        assertThat(rules(text)).isEmpty();
        assertThatThrownBy(() -> run(text))
                .hasRootCauseMessage("The result has more than 100,000 values, which is the limit. Select less.");
    }

    @Test
    void aChainOfFiveThousandFragmentsRuns() {
        assertThat(run("{ ...F0 } " + numbered(5000, "fragment F%1$d on Query { n ...F%2$d }")
                        + " fragment F5000 on Query { n }"))
                .isEqualTo("{'data':{'n':1}}");
    }

    @Test
    void aCircleOfFiveThousandFragmentsIsOneError() {
        assertThat(rules("{ ...F0 } " + numbered(5000, "fragment F%1$d on Query { ...F%2$d }")
                        + " fragment F5000 on Query { ...F0 }"))
                .containsExactly("NoFragmentCycles");
    }

    @Test
    void fieldsNestedThroughFragmentsStopAtTheLimitOnDepth() {
        String chain = numbered(5000, "fragment F%1$d on Query { me { ...F%2$d } }") + " fragment F5000 on Query { n }";

        assertThatThrownBy(() -> run("{ ...F0 } " + chain))
                .hasRootCauseMessage("The result is nested more than 500 levels deep, which is the limit.");
        assertThat(rules("{ ...F0 ...G0 } " + chain + chain.replace('F', 'G').replace("{ n }", "{ n(a: 1) }")))
                .containsExactly("OverlappingFieldsCanBeMerged");
    }

    @Test
    void textJustUnderTheNestingLimitWorksOnEveryPath() {
        String fields = "{ me ".repeat(499) + "{ n }" + " }".repeat(499);
        String lists = "{" + (" deep(a: " + "{a: [".repeat(249) + "]}".repeat(249) + ")").repeat(2) + " }";
        String objects = "{" + (" deep(a: " + "{a: ".repeat(497) + "{}" + "}".repeat(497) + ")").repeat(2) + " }";

        for (String text : List.of(fields, lists, objects)) {
            Document document = Parser.parseStrict(text);
            assertThat(Parser.parseStrict(Formatter.format(Source.of(text)).orThrow())
                            .equals(document))
                    .isTrue();
            assertThat(Engine.of(SCHEMA).execute(text).join().errors()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{a", "{a(b:[", "{a(b:{c:", "query($a:["})
    void textOverTheNestingLimitIsRefusedByName(String opening) {
        String repeated = opening.equals("{a") ? opening : opening.endsWith("[") ? "[" : "{c:";

        assertThat(Parser.parse(opening + repeated.repeat(100_000)).diagnostics())
                .map(Diagnostic::message)
                .containsExactly("This is nested more than 500 levels deep, which is the limit.");
    }

    @Test
    void longChainsOfInputTypesAndDefaultsAreChecked() {
        String sdl = "type Query { a(b: I0): Int } " + numbered(5000, "input I%1$d { a: I%2$d! = {} }")
                + " input I5000 { a: I0! = {} }";

        assertThat(Schemas.fromSdl(sdl).errors())
                .map(flaw -> flaw.extensions().get("rule"))
                .containsExactly("InputObjectNonFiniteValues", "InputObjectDefaultValueCircularRefs");
    }

    @Test
    void defaultsThatDoubleSixtyTimesAreRefused() {
        Schema schema = Fixtures.schema("type Query { n(a: I0, b: I50): Int } input I60 { a: Int } "
                        + numbered(60, "input I%1$d { a: I%2$d = {} b: I%2$d = {} }"))
                .wire(wiring -> wiring.defaultResolver((parent, context) -> 1));

        assertThat(Engine.of(schema).execute("{ n(b: {}) }").join().errors()).isEmpty();
        assertThat(Engine.of(schema).execute("{ n(a: {}) }").join().errors())
                .map(GraphQLError::message)
                .containsExactly("The default of \"I46.a\" holds more than 10,000 other defaults, which is the limit.");
    }

    private static String numbered(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.format(Locale.ROOT, template, i, i + 1))
                .collect(Collectors.joining(" "));
    }

    private static List<String> rules(String text) {
        return Validator.validate(SCHEMA, Parser.parseStrict(text)).stream()
                .map(Diagnostic::rule)
                .toList();
    }

    private static String run(String text) {
        return Json.text(
                Engine.of(SCHEMA).withValueLimit(100_000).execute(text).join().toMap());
    }
}
