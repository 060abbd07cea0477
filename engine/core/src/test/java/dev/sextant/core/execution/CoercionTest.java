package dev.sextant.core.execution;

import static dev.sextant.core.execution.Running.engine;
import static dev.sextant.core.execution.Running.run;
import static dev.sextant.core.execution.Running.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Json;
import dev.sextant.core.schema.ScalarCoercion;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoercionTest {
    private static final String SDL = """
            type Query { show(n: Int, id: ID, f: Float, grid: [[Int]], size: Size, box: Box, pick: Pick, any: Any, day: Day, must: Int! = 3): String }
            enum Size { SMALL LARGE }
            input Box { width: Int! height: Int = 2 }
            input Pick @oneOf { a: Int b: Int }
            scalar Any
            scalar Day
            """;

    enum Size {
        SMALL,
        LARGE
    }

    private final Engine engine = engine(
            SDL,
            wiring -> wiring.enumClass("Size", Size.class)
                    .scalar("Day", ScalarCoercion.ofString(LocalDate::parse, LocalDate::toString))
                    .resolve(
                            "Query.show",
                            (root, context) -> context.arguments().toString().replaceAll("(, )?must=3", "")));

    @Test
    void absentAndNullAreToldApart() {
        String text = "query ($n: Int, $h: Int) { show(n: $n, box: {width: 1, height: $h}) }";

        assertThat(run(engine, text, "{}")).isEqualTo("{'show':'{box={width=1, height=2}}'}");
        assertThat(run(engine, text, "{'n': null, 'h': null}"))
                .isEqualTo("{'show':'{n=null, box={width=1, height=null}}'}");
    }

    @Test
    void aSingleValueBecomesAListAtEachLevel() {
        assertThat(run(engine, "query ($g: [[Int]]) { a: show(grid: 1) b: show(grid: $g) }", "{'g': [1, [2], null]}"))
                .isEqualTo("{'a':'{grid=[[1]]}','b':'{grid=[[1], [2], null]}'}");
    }

    @Test
    void numbersKeepEveryDigit() {
        Map<String, Object> variables = Map.of("id", new BigInteger("9007199254740993"), "n", new BigDecimal("4.0"));
        String text =
                "query ($id: ID, $n: Int) { show(n: $n, id: $id, any: [9007199254740993, 1.00000000000000000007]) }";

        assertThat(summary(engine.execute(ExecutionRequest.of(text).withVariables(variables))
                        .join()))
                .isEqualTo("{'show':'{n=4, id=9007199254740993, any=[9007199254740993, 1.00000000000000000007]}'}");
    }

    @Test
    void variablesInsideACustomScalarAreFilledIn() {
        assertThat(run(
                        engine,
                        "query ($a: Int, $b: Int, $c: Int = 3) { show(any: {a: $a, b: $b, l: [$b, $c]}) }",
                        "{'a': 1}"))
                .isEqualTo("{'show':'{any={a=1, l=[null, 3]}}'}");
    }

    @Test
    void boundClassesReachTheResolver() {
        Engine typed = Engine.of(Fixtures.schema(SDL)
                .wire(wiring -> wiring.enumClass("Size", Size.class)
                        .scalar("Day", ScalarCoercion.ofString(LocalDate::parse, LocalDate::toString))
                        .resolve(
                                "Query.show",
                                (root, context) -> context.<LocalDate>argument("day")
                                        .plusDays(context.<Size>argument("size").ordinal()))));

        assertThat(run(
                        typed,
                        "query ($d: Day) { a: show(day: $d, size: LARGE) b: show(day: \"2020-01-01\", size: SMALL) }",
                        "{'d': '2024-02-28'}"))
                .isEqualTo("{'a':'2024-02-29','b':'2020-01-01'}");
    }

    @Test
    void anExplicitNullInANonNullPlaceIsAFieldError() {
        assertThat(run(engine, "query ($m: Int) { show(must: $m) }", "{'m': null}"))
                .isEqualTo("{'show':null} [show] Variable \"$m\" cannot be null where \"Int!\" is expected.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            n → Int! → {} → Variable "$v" of type "Int!" is required, but has no value.
            n → Int! → {'v': null} → Variable "$v" is wrong. Expected a value of type "Int!", found null.
            n → Int → {'v': '1'} → Variable "$v" is wrong. Expected a value of type "Int", found "1". It must be a whole number from -2147483648 to 2147483647.
            id → ID → {'v': 1.5} → Variable "$v" is wrong. Expected a value of type "ID", found 1.5. It must be a string or a whole number.
            f → Float → {'v': true} → Variable "$v" is wrong. Expected a value of type "Float", found true. It must be a finite number.
            size → Size → {'v': 'small'} → Variable "$v" is wrong. Expected a value of type "Size", found "small". Did you mean "SMALL"?
            grid → [[Int]] → {'v': [[1, {}]]} → Variable "$v[0][1]" is wrong. Expected a value of type "Int", found an object. It must be a whole number from -2147483648 to 2147483647.
            box → Box → {'v': {}} → Variable "$v" is wrong. Input field "Box.width" of type "Int!" is required.
            box → Box → {'v': {'width': 1, 'hieght': 1}} → Variable "$v" is wrong. Input type "Box" has no field "hieght". Did you mean "height"?
            pick → Pick → {'v': {'a': 1, 'b': null}} → Variable "$v" is wrong. Input type "Pick" takes exactly one field, which may not be null.
            day → Day → {'v': 'soon'} → Variable "$v" is wrong. Expected a value of type "Day", found "soon". The scalar does not accept it.
            """)
    void aWrongVariableRefusesTheRequestAndSaysWhere(String argument, String type, String variables, String message) {
        assertThat(run(engine, "query ($v: " + type + ") { show(" + argument + ": $v) }", variables))
                .isEqualTo("refused [] " + message);
    }

    @Test
    void resultsAreCoercedOnlyWhereNothingIsLost() {
        Map<String, Object> values = Map.of(
                "i",
                List.of(1L, 2.0, "3", 1L << 40),
                "f",
                List.of(0.1f, 2, Double.NaN),
                "s",
                List.of(1, true, List.of()),
                "id",
                List.of(7L, new UUID(0, 0)));
        Engine results = engine(
                "type Query { i: [Int] f: [Float] s: [String] id: [ID] }",
                wiring -> wiring.root((kind, context) -> values));

        ExecutionResult result = results.execute("{ i f s id }").join();

        assertThat(Json.text(result.data()))
                .isEqualTo(
                        "{'i':[1,2,3,null],'f':[0.1,2.0,null],'s':['1','true',null],'id':['7','00000000-0000-0000-0000-000000000000']}");
        assertThat(result.errors()).map(error -> error.path().toString()).containsExactly("[i, 3]", "[f, 2]", "[s, 2]");
    }
}
