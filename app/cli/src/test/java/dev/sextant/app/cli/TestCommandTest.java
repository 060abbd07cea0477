package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.OrdersProject;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class TestCommandTest extends AtTheGateway {
    private static final String CHECKOUT = """
            data: rows.csv
            steps:
              - query: 'mutation ($sku: String!, $n: Int) { createOrder(sku: $sku, quantity: $n) { id sku quantity } }'
                variables: {sku: "{{sku}}", n: "{{quantity}}"}
                captures: {id: $.data.createOrder.id}
                expect:
                  $.data.createOrder.sku: "{{sku}}"
                  $.data.createOrder.quantity: {lt: 10}
              - run: get.graphql
                variables: {id: "{{id}}"}
                expect: {$.data.order.status: OPEN, status: 200, ms: {lt: 60000}, header.Content-Type: {contains: json}}
              - run: cancel.graphql
                variables: {id: "{{id}}"}
                always: true
            """;

    @BeforeEach
    void writeProject() {
        project.create(OrdersProject.WITH_LOGIN).write("orders/checkout.test.yaml", CHECKOUT);
        project.write("orders/rows.csv", "sku,quantity\nTEA,1\nMUG,2\n");
    }

    @Test
    void aSuiteThatPassesSaysOneLineAndLogsInOnce() {
        Outcome outcome = test();

        assertThat(outcome.out()).matches("2 passed, in [^\n]+\\.\n");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.code()).isZero();
        assertThat(gateway.log()).containsExactly("login", "200", "200", "200", "200", "200", "200");
    }

    @Test
    void aFailureIsExactSkipsTheLaterStepsAndStillCleansUp() {
        project.write("orders/rows.csv", "sku,quantity\nTEA,12\n");
        Path file = project.file("orders/checkout.test.yaml");

        Outcome outcome = test();

        assertThat(outcome.out()).startsWith("""
                FAILED %s, row 1
                  %1$s:8: step 1 ({ createOrder }): $.data.createOrder.quantity: The value is not as expected.
                    expected: {"lt":10}
                    actual:   12
                0 passed, 1 failed, in""".formatted(file));
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(gateway.received()).hasSize(3);
        assertThat(gateway.last().body()).contains("cancelOrder", "order-1");
    }

    @Test
    void jsonAndJUnitHaveARecordForEachRow() throws Exception {
        project.write("orders/rows.csv", "sku,quantity\nTEA,1\n\"<&\u0001\",12\n");
        project.write("orders/checkout.test.yaml", CHECKOUT.replace("sku: \"{{sku}}\"\n", "sku: TEA\n"));

        List<ValueTree> results = new ValueTree(Json.parse(test("--json", "--junit", project.file("out/report.xml"))
                        .out()))
                .items();

        assertThat(results)
                .extracting(result ->
                        result.get("row").text() + " " + result.get("status").text())
                .containsExactly("1 passed", "2 failed");
        assertThat(results.get(1).get("failures").items().get(0).text())
                .isEqualTo(
                        "{\"step\":1,\"path\":\"$.data.createOrder.sku\",\"expected\":\"TEA\",\"actual\":\"<&\\u0001\",\"message\":\"The value is not as expected.\",\"line\":7}");
        Element suite = (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(project.file("out/report.xml").toFile())
                .getElementsByTagName("testsuite")
                .item(0);
        assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
                .containsExactly("2", "1", "0");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("actual:   \"<&\\u0001\"");
    }

    @Test
    void rowsThatRunAtOnceKeepTheirOwnCapturesAndTheirOrder() {
        project.write(
                "orders/rows.csv",
                IntStream.range(0, 40)
                        .mapToObj(n -> "S" + n + ",1\n")
                        .collect(Collectors.joining("", "sku,quantity\n", "")));
        project.write("orders/checkout.test.yaml", """
                data: rows.csv
                steps:
                  - query: 'mutation ($sku: String!) { createOrder(sku: $sku) { sku } }'
                    variables: {sku: "row-{{sku}}-secret"}
                    captures: {made: $.data.createOrder.sku, secret.made: $.data.createOrder.sku}
                  - query: 'mutation ($sku: String!) { createOrder(sku: $sku) { sku } }'
                    variables: {sku: "{{made}} {{secret.made}}"}
                    expect: {$.data.createOrder.sku: "row-{{sku}}-secret row-{{sku}}-secret"}
                """);

        Outcome outcome = test("--jobs", 8, "--json");

        assertThat(outcome.code()).isZero();
        assertThat(new ValueTree(Json.parse(outcome.out())).items())
                .extracting(result -> Integer.valueOf(result.get("row").text()))
                .hasSize(40)
                .isSorted();
        assertThat(gateway.received())
                .filteredOn(OrdersGateway.Received::isLogin)
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {run: get.graphql, expct: {}}                    | 2:24: Unknown key "expct". Did you mean "expect"?
            {run: get.graphql, expect: {$.data: {gtt: 1}}}   | 2:42: Unknown operator "gtt". Did you mean "gt"?
            {run: get.graphql, expect: {$.a: {not: {x: 1}}}} | 2:45: Unknown operator "x".
            {run: get.graphql, expect: {data.me: 1}}         | 2:33: Unknown key "data.me". Expect a JSONPath such as $.data.me,
            {run: get.graphql, expect: {$.a: {matches: (}}}  | 2:39: "matches" takes a regular expression.
            {run: gone.graphql}                              | `2:6: `
            {run: create.graphql, retry: {for: 1}}           | 2:27: Only a query can be retried, and this is a mutation.
            {run: get.graphql, events: 1}                    | 2:24: This is for a subscription
            {query: '{ me'}                                  | 2:6: The query:1:5:
            {always: true}                                   | 2:5: A step needs either
            """)
    void aBadFileIsRefusedAtItsLineAndNoTestRuns(String step, String message) {
        project.write("orders/z.test.yaml", "steps:\n  - " + step);

        Outcome outcome = test();

        assertThat(outcome.out()).contains("z.test.yaml:" + message, "0 passed, 1 could not be run, 2 not run");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(gateway.received()).isEmpty();
    }

    @Test
    void findingNoTestAndReachingNoServerAreErrors() {
        assertThat(test("--filter", "nothing").err()).startsWith("sextant: There is no test in ");
        assertThat(test("--filter", "nothing").code()).isEqualTo(2);
        assertThat(test("--endpoint", ScriptedServer.closedUrl(), "--bail").out())
                .contains("ERROR ", "0 passed, 1 could not be run, 1 not run");
    }

    @Test
    void productionTakesMutationsOnlyIfAllowed() {
        project.create(OrdersProject.WITH_LOGIN + "production: true");

        assertThat(test().out())
                .contains(
                        "checkout.test.yaml:3:5: { createOrder } is a mutation, and this is a production environment.");
        assertThat(gateway.received()).isEmpty();
        assertThat(test("--allow-mutations").code()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                              | 1
            {errors: true}                  | 0
            {errors: [UNAUTHENTICATED]}     | 0
            {errors: [TOO_LATE]}            | 1
            {errors: [UNAUTHENTICATED, B]}  | 1
            """)
    void errorsFailAStepUnlessItExpectsThem(String expect, int code) {
        gateway.refusingInGraphQl();
        only("{run: me.graphql, expect: " + expect + "}");

        assertThat(Outcome.of("test", project.root(), "--endpoint", gateway.url())
                        .code())
                .isEqualTo(code);
    }

    @Test
    void aStatusCanBeExpectedOfAnAnswerThatIsNotGraphQl() {
        only("{run: me.graphql, expect: {status: 401}}");
        assertThat(Outcome.of("test", project.root(), "--endpoint", gateway.url())
                        .code())
                .isZero();

        only("{run: me.graphql, expect: {status: 403}}");
        assertThat(Outcome.of("test", project.root(), "--endpoint", gateway.url())
                        .out())
                .contains("actual:   401");
    }

    @Test
    void aQueryIsRetriedUntilItsExpectationsHold() throws IOException {
        AtomicInteger count = new AtomicInteger();
        try (ScriptedServer server = ScriptedServer.playing(
                exchange -> exchange.reply(200, "{\"data\":{\"n\":" + count.incrementAndGet() + "}}"))) {
            only("{query: '{ n }', retry: {every: 0.01, for: 60}, expect: {$.data.n: 3}}");
            assertThat(Outcome.of("test", project.root(), "--endpoint", server.url())
                            .code())
                    .isZero();
            assertThat(count).hasValue(3);

            only("{query: '{ n }', retry: {every: 0.01, for: 0.1}, expect: {$.data.n: 0}}");
            assertThat(Outcome.of("test", project.root(), "--endpoint", server.url())
                            .code())
                    .isEqualTo(1);
        }
    }

    @Test
    void aSnapshotIsStableHoldsNoSecretAndNamesWhatDiffers() {
        String step =
                "{query: 'mutation Make { login(password: \"correct-horse\") { token } createOrder(sku: \"TEA\") { id sku } }', snapshot: {ignore: [$..id]}}";
        gateway.withoutLogin();
        only(step);
        assertThat(test().out()).contains("The snapshot only.snapshots/Make.json does not exist.");

        assertThat(test("--update-snapshots").err()).isEqualTo("Wrote 1 snapshot.\n");
        assertThat(project.read("only.snapshots/Make.json")).isEqualTo("""
                {
                  "data": {
                    "login": {
                      "token": "<secret>"
                    },
                    "createOrder": {
                      "id": "<ignored>",
                      "sku": "TEA"
                    }
                  }
                }
                """);
        assertThat(test().code()).isZero();

        only(step.replace("TEA", "MUG"));
        assertThat(test().out())
                .contains(
                        "$.data.createOrder.sku: The value differs from the snapshot.\n    expected: \"TEA\"\n    actual:   \"MUG\"");
    }

    @Test
    void aReportHoldsNoSecret() {
        only(
                "{run: auth/login.graphql, expect: {$.data.login.token: nope, $.data: null, header.X-Session-Token: {equals: other}}}");

        Outcome outcome = test("--junit", project.file("report.xml"));

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out() + project.read("report.xml") + test("--json").out())
                .contains("secret")
                .doesNotContain("eyJ", "from-a-header");
    }

    @Test
    void aSubscriptionIsJudgedAtTheEndOnItsListOfEvents() {
        only(
                "{query: 'subscription { tide { metres } }', events: 1, within: 60, expect: {$: {length: 1}, '$[*].data.tide.metres': {type: number}}}");
        assertThat(Outcome.of("test", project.root(), "--schema", "sample").code())
                .isZero();

        only("{query: 'subscription { tide { metres } }', events: 1000, within: 0.1}");
        assertThat(Outcome.of("test", project.root(), "--schema", "sample").out())
                .contains("Too few events came within", "expected: 1000");
    }

    @Test
    void repeatGivesPercentilesAndCoverageTheFieldsThatNeverCame() {
        only("{run: me.graphql}");

        assertThat(test("--repeat", 5, "--coverage").out())
                .startsWith("5 passed")
                .containsPattern("step 1 \\(Me\\): median .+, 95th .+, 99th .+, of 5 requests\n")
                .contains("Coverage: 1 of 15 fields (6%). Not covered:\n  Query.order\n")
                .doesNotContain("Query.me");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run: orders/get.graphql, expect: {$.data.order.stauts: OPEN}  | The operation does not select "stauts" at $.data.order. Did you mean "status"?
            run: orders/get.graphql, expect: {$.data.order.id: 7}         | 7 is not a value of type ID!. Put it in quotes.
            run: orders/get.graphql, expect: {$.data.order.id: {gt: 7}}   | 7 is not a value of type ID!.
            run: orders/get.graphql, expect: {'$.data.order[0]': a}       | $.data.order is of type Order, which is not a list.
            run: orders/get.graphql, expect: {$.order: a}                 | A response has no "order".
            query: '{ numbers { nodes } }', expect: {$.data.numbers.nodes: [1, a]} | "a" is not a value of type Int!.
            query: 'query ($id: ID!) { order(id: $id) { id } }'           | id
            query: '{ nope }'                                             | The operation is not valid:
            run: gone.graphql                                             | gone.graphql
            """)
    void checkFindsWhatCouldNeverPassAndSendsNothing(String step, String message) {
        only("{" + step + "}");

        Outcome outcome = Outcome.of("check", project.root());

        assertThat(outcome.out().lines().findFirst().orElse(""))
                .startsWith(project.file("only.test.yaml") + ":2:")
                .contains(": error: ", message);
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(gateway.received()).isEmpty();
    }

    @Test
    void checkPassesAGoodTestAndDiffNamesTheTestsThatAChangeBreaks() {
        Path test = project.file("orders/checkout.test.yaml");
        assertThat(Outcome.of("check", test)).isEqualTo(new Outcome(0, "", "Checked 1 file: 0 errors, 0 warnings.\n"));
        project.write("me.test.yaml", "steps: [{run: me.graphql}]");

        Outcome outcome = Outcome.of(
                "diff",
                project.file("schema.graphql"),
                project.write("new.sdl", OrdersGateway.SDL.replace("quantity: Int, status", "status")),
                "--operations",
                project.root());

        assertThat(outcome.out()).contains("  breaks the test " + test).doesNotContain("me.test.yaml");
    }

    private void only(String step) {
        assertThat(!Files.exists(project.file("orders/checkout.test.yaml"))
                        || project.file("orders/checkout.test.yaml").toFile().delete())
                .isTrue();
        project.write("only.test.yaml", "steps:\n  - " + step + "\n");
    }

    private Outcome test(Object... options) {
        return Outcome.of(Stream.concat(Stream.of("test", project.root(), "--env", "dev"), Stream.of(options))
                .toArray());
    }
}
