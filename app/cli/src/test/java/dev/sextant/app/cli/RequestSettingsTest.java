package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.OrdersGateway;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestSettingsTest extends AtTheGateway {
    @BeforeEach
    void open() {
        gateway.withoutLogin();
        project.create(
                "headers: {X-A: defaults, X-B: defaults, X-C: defaults, X-Off: defaults}\nauth: {type: bearer, token: inherited-token}");
    }

    @Test
    void theNearestLevelWins() {
        project.write("_folder.yaml", "headers: {X-A: root, X-B: root}\nvariables: {where: root, other: root}");
        project.write(
                "orders/_folder.yaml",
                "headers: {x-a: folder, X-V: '{{where}} {{other}} {{key}}'}\nvariables: {where: folder}");
        project.write(
                "orders/create.request.yaml",
                "headers: {x-off: null, X-Own: own, X-C: own}\nauth: none\nendpoint: " + gateway.url() + "?own");

        assertThat(run("orders/create.graphql", "-H", "X-C: option", "--var", "key=given")
                        .code())
                .isZero();

        assertThat(gateway.last().headers())
                .containsAllEntriesOf(Map.of(
                        "X-A", "folder", "X-B", "root", "X-C", "option", "X-Own", "own", "X-V", "folder root given"))
                .doesNotContainKeys("X-Off", "Authorization");
        assertThat(gateway.last().target()).isEqualTo("/graphql?own");
    }

    @Test
    void settingsApplyOnlyWithAnEnvironment() {
        project.write("me.request.yaml", "headers: {X-Own: own}");

        assertThat(Outcome.of("run", project.file("me.graphql"), "--endpoint", gateway.url())
                        .code())
                .isZero();
        assertThat(gateway.last().headers()).doesNotContainKeys("X-Own", "X-A");
    }

    @Test
    void whatAnOperationCapturesBelongsToTheEnvironment() {
        project.write("orders/create.request.yaml", "captures: {orderId: $.data.createOrder.id}");
        project.write("orders/get.request.yaml", "endpoint: " + gateway.url() + "?elsewhere");

        assertThat(run("orders/create.graphql", "orders/get.graphql").out()).contains("\"status\":\"OPEN\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'timeout: 5\\nheader: {A: b}'            | orders/get.request.yaml:2:1: Unknown key "header". Did you mean "headers"?
            'auth:\\n  type: bearer\\n  tokn: abcdef' | orders/get.request.yaml:3:3: Unknown key "tokn". Did you mean "token"?
            'login: a.graphql'                       | orders/get.request.yaml:1:1: "login" belongs to an environment, in sextant.yaml.
            '\\nbefore: gone.js'                     | 'orders/get.request.yaml:2:1: '
            'captures:\\n  a: $.['                   | 'orders/get.request.yaml:2:3: '
            '\\ntimeout: soon'                       | 'orders/get.request.yaml:2:1: The connection''s setting timeout is "soon".'
            'auth:\\n  type: baerer'                 | 'orders/get.request.yaml:2:3: The connection''s setting auth.type is "baerer".'
            'get: yes'                               | 'orders/get.request.yaml:1:1: The connection''s setting get is "yes".'
            'before: {a: b}'                         | 'orders/get.request.yaml:1:1: "before" must name a file.'
            'captures:\\n  order id: $.data'         | 'orders/get.request.yaml:2:3: "order id" is not the name of a variable or a secret.'
            'captures:\\n  env.ID: $.data'           | 'orders/get.request.yaml:2:3: "env.ID" is not the name of a variable or a secret.'
            '- a'                                    | orders/get.request.yaml:1:1: The file must hold lines
            """)
    void aBadFileStopsTheWholeCommandBeforeAnythingIsSent(String yaml, String message) {
        project.write("orders/get.request.yaml", yaml.replace("\\n", "\n"));

        assertRefused(run("orders/create.graphql", "orders/get.graphql"), message);
    }

    @Test
    void aSlipInTheDefaultsIsAnErrorAndOneInAnEnvironmentAWarning() {
        project.create("tiemout: 5");
        assertThat(run("me.graphql").err())
                .contains("sextant.yaml:3:3: Unknown key \"tiemout\". Did you mean \"timeout\"?");
        assertThat(gateway.received()).isEmpty();

        project.create("")
                .write("sextant.yaml", project.read("sextant.yaml") + "    logn: a.graphql\n    maintainer: Ann\n");
        Outcome outcome = run("me.graphql");
        assertThat(outcome.code()).isZero();
        assertThat(outcome.err())
                .endsWith("Unknown key \"logn\". Did you mean \"login\"?\n")
                .hasLineCount(1);
    }

    @Test
    void aComputedValueIsTheSameWithinARequestAndNewInTheNext() {
        project.write(
                "orders/create.graphql",
                "mutation ($sku: String!, $n: Int) { createOrder(sku: $sku, quantity: $n) { sku quantity } }");
        project.write("orders/create.variables.json", "{\"sku\": \"{{$guid}}\", \"n\": \"{{$randomInt}}\"}");
        project.write("orders/create.request.yaml", "headers: {X-Id: '{{$uuid}}', X-At: '{{$isoTimestamp}}'}");

        assertThat(runTimes(2, "orders/create.graphql").code()).isZero();

        assertThat(gateway.received())
                .allSatisfy(request -> {
                    assertThat(request.body())
                            .containsPattern("\"variables\":\\{\"sku\":\"" + UUID.fromString(request.header("X-Id"))
                                    + "\",\"n\":\\d+}");
                    assertThat(request.header("X-At")).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z");
                })
                .extracting(request -> request.header("X-Id"))
                .doesNotHaveDuplicates();
    }

    @Test
    void anUnknownComputedValueStopsTheRequest() {
        assertRefused(
                run("me.graphql", "-H", "X-Id: {{$uuld}}"),
                "There is no computed value \"$uuld\". Did you mean \"$uuid\"?");
    }

    @Test
    void filtersAndDeclaredTypesTurnTextIntoValues() {
        Path file = project.write(
                "typed.graphql", "query ($i: Int!, $f: Float, $b: Boolean, $s: String, $l: [Int]) { me }");

        Outcome.of(
                "run",
                file,
                "--endpoint",
                gateway.url(),
                "--var",
                "n=5",
                "--var",
                "list=[1, 2.50]",
                "--var",
                "yes=true",
                "--variables",
                "{\"i\": \"{{n}}\", \"f\": \"{{n}}\", \"b\": \"{{yes}}\", \"s\": \"{{n}}\", \"l\": \"{{list|json}}\", \"e\": \"{{ n | base64 }}\", \"t\": \"{{n|other}}\"}");

        assertThat(gateway.last().body())
                .endsWith(
                        "{\"i\":5,\"f\":5,\"b\":true,\"s\":\"5\",\"l\":[1,2.50],\"e\":\"NQ==\",\"t\":\"{{n|other}}\"}}");
    }

    @Test
    void aCapturedValueCannotLeaveItsPlaceInAUrlOrAHeader() {
        project.write("orders/create.graphql", "mutation { createOrder(sku: \"../a?b=c&d#\\r\\nX: y\") { sku } }");
        project.write("orders/create.request.yaml", "captures: {sku: $.data.createOrder.sku}");
        project.write(
                "me.request.yaml", "endpoint: '{{base}}/{{sku}}?q={{sku}}'\nvariables: {base: " + gateway.url() + "}");
        String encoded = "..%2Fa%3Fb%3Dc%26d%23%0D%0AX%3A%20y";

        assertThat(run("orders/create.graphql", "me.graphql").code()).isZero();
        assertThat(gateway.last().target()).isEqualTo("/graphql/" + encoded + "?q=" + encoded);

        project.write("me.request.yaml", "endpoint: 'http://localhost{{sku}}/graphql'");
        assertThat(run("orders/create.graphql", "me.graphql").err())
                .contains("The value of sku would lead the URL somewhere else.");
        project.write("me.request.yaml", "headers: {X-Sku: '{{sku}}'}");
        assertThat(run("orders/create.graphql", "me.graphql").err())
                .contains("The value of the header X-Sku holds a line break.");
    }

    @Test
    void aCommandNeedsPermissionRunsOnceAndIsASecret() {
        project.create(
                "commands:\n  identity: [sh, -c, 'echo run >> runs; echo \" out-of-a-command \"']\nheaders: {X-Who: '{{command.identity}}'}");
        assertRefused(
                run("me.graphql"),
                "sextant.yaml:4:5: This runs a program, which is not allowed.\nIf you trust it, add --allow-commands.");
        assertThat(project.file("runs")).doesNotExist();

        Outcome outcome = run("me.graphql", "me.graphql", "--allow-commands", "-v");

        assertThat(gateway.last().header("X-Who")).isEqualTo("out-of-a-command");
        assertThat(project.read("runs")).isEqualTo("run\n");
        assertThat(outcome.err()).contains("> X-Who: ").doesNotContain("out-of-a-command");
    }

    @Test
    void aFailingCommandIsReportedAtItsLine() {
        project.create(
                "commands:\n  identity: [sh, -c, 'echo Sign in first >&2; exit 3']\nheaders: {X-Who: '{{command.identity}}'}");

        assertRefused(
                run("me.graphql", "--allow-commands"), "sextant.yaml:4:5: sh ended with exit code 3.\nSign in first");
    }

    @Test
    void aCommandRunsAgainAfterA401() {
        try (OrdersGateway guarded = new OrdersGateway()) {
            project.write("token", guarded.newToken());
            project.create(
                    "commands: {identity: [sh, -c, 'if [ -e ran ]; then cat token; else touch ran; echo stale-token; fi']}\nauth: {type: bearer, token: '{{command.identity}}'}");

            assertThat(run("me.graphql", "--allow-commands", "--endpoint", guarded.url())
                            .code())
                    .isZero();
            assertThat(guarded.log()).containsExactly("401", "200");
        }
    }

    @Test
    void severalFilesStopAtTheFirstThatFails() {
        project.write("bad.graphql", "{ nope }");

        Outcome outcome = run("me.graphql", "bad.graphql", "orders/create.graphql");

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).hasLineCount(2);
        assertThat(outcome.err())
                .isEqualTo("Stopped at " + project.file("bad.graphql") + ". Not run: "
                        + project.file("orders/create.graphql") + ".\n");
        assertThat(gateway.orders()).isZero();
    }

    @Test
    void aDocumentIdIsSentInPlaceOfTheText() {
        project.write("me.request.yaml", "documentId: sha256:abc\napq: true");
        run("me.graphql");
        assertThat(gateway.last().body()).isEqualTo("{\"documentId\":\"sha256:abc\",\"operationName\":\"Me\"}");

        assertThat(Outcome.of("run", "--document-id", "7", "--endpoint", gateway.url(), "--variables", "{\"a\": 1}")
                        .code())
                .isZero();
        assertThat(gateway.last().body()).isEqualTo("{\"documentId\":\"7\",\"variables\":{\"a\":1}}");
    }

    @Test
    void theDeadlineEndsASubscription() {
        Outcome outcome = Outcome.withInput(
                "subscription { tide { metres } }", "run", "-", "--schema", "sample", "--deadline", "0.5");

        assertThat(outcome.err()).isEqualTo("sextant: The deadline of 0.5 seconds has passed.\n");
        assertThat(outcome.code()).isEqualTo(2);
    }

    @Test
    void queriesAndPagesShareAConnectionAndEachMutationHasItsOwn() {
        project.write(
                "pages.graphql",
                "query ($after: String) { numbers(after: $after) { nodes pageInfo { hasNextPage endCursor } } }");

        assertThat(run("pages.graphql", "pages.graphql", "--all-pages").out()).contains("\"nodes\":[1,2,3]");
        assertThat(gateway.connections()).isEqualTo(1);

        runTimes(2, "orders/create.graphql");
        assertThat(gateway.connections()).isEqualTo(3);
    }
}
