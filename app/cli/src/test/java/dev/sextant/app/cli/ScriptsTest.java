package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.OrdersProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptsTest extends AtTheGateway {
    @BeforeEach
    void open() {
        gateway.withoutLogin();
        project.create("").write("me.request.yaml", "before: before.js");
    }

    @Test
    void aServerThatChecksAnHmacAndAFreshKeyAcceptsTenMutations() {
        gateway.withSignatures();
        project.write(
                "orders/_folder.yaml",
                "before: ../scripts/sign.js\nheaders: {Idempotency-Key: '{{$uuid}}'}\nextensions: {app: é}");
        project.write("scripts/sign.js", OrdersProject.SIGNING_SCRIPT);

        assertThat(runTimes(10, "orders/create.graphql").code()).isZero();
        assertThat(gateway.orders()).isEqualTo(10);
    }

    @Test
    void outerScriptsRunFirstAndLogToStandardError() {
        project.create("before: outer.js")
                .write("outer.js", "request.variables.order = ['outer']; console.log('from', {a: 1})");
        project.write(
                "before.js",
                "request.variables.order.push(`inner ${request.operationName}`); request.query = 'query Me { __typename }'");

        assertThat(run("me.graphql").err()).isEqualTo("from {\"a\":1}\n");
        assertThat(gateway.last().body())
                .isEqualTo(
                        "{\"query\":\"query Me { __typename }\",\"operationName\":\"Me\",\"variables\":{\"order\":[\"outer\",\"inner Me\"]}}");
    }

    @Test
    void aVariableThatAScriptSetsIsInThatVeryRequest() {
        project.write("me.request.yaml", "before: before.js\nheaders: {X-Count: '{{count}}'}");
        project.write("me.variables.json", "{\"n\": \"{{count}}\"}");
        project.write(
                "before.js",
                "vars.set('count', (vars.get('count') ?? 0) + 1); request.headers['X-Body'] = request.body.slice(-8)");

        runTimes(2, "me.graphql");

        assertThat(gateway.received())
                .extracting(request -> request.header("X-Count") + " " + request.header("X-Body"))
                .containsExactly("1 {\"n\":1}}", "2 {\"n\":2}}");
    }

    @Test
    void numbersThatAreNotTouchedKeepTheirDigits() {
        project.write(
                "me.variables.json",
                "{\"big\": 9007199254740993, \"price\": 1.10, \"list\": [0.1234567890123456789, 1], \"7\": null}");
        project.write("before.js", "const v = request.variables; v.list[1]++; v.copy = v.big; v.at = new Date(0)");

        run("me.graphql");

        assertThat(gateway.last().body())
                .endsWith(
                        "\"big\":9007199254740993,\"price\":1.10,\"list\":[0.1234567890123456789,2],\"copy\":9007199254740993,\"at\":\"1970-01-01T00:00:00.000Z\"}}")
                .contains("\"7\":null");
    }

    @Test
    void anAfterScriptSeesTheResponseAndSetsSecrets() {
        project.write("orders/create.request.yaml", "after: after.js");
        project.write(
                "orders/after.js",
                "vars.set('orderId', response.json.data.createOrder.id);\nvars.set('secret.s', response.headers['x-session-token']);\nconsole.log(response.status, vars.get('secret.s'))");
        project.write("orders/get.request.yaml", "headers: {X-S: '{{secret.s}}'}");

        Outcome outcome = run("orders/create.graphql", "orders/get.graphql");

        assertThat(outcome.out()).contains("\"status\":\"OPEN\"");
        assertThat(outcome.err()).isEqualTo("200 {{secret.s}}\n");
        assertThat(gateway.last().header("X-S")).isEqualTo("from-a-header");
    }

    @Test
    void anAfterScriptThatThrowsFailsTheRunButKeepsTheResponse() {
        project.write("me.request.yaml", "after: after.js");
        project.write("after.js", "\nthrow new Error('Not Bob')");

        Outcome outcome = run("me.graphql");

        assertThat(outcome.json()).isEqualTo("{\"data\":{\"me\":\"ann\"}}");
        assertThat(outcome.err()).isEqualTo("sextant: after.js:2: Error: Not Bob\n");
        assertThat(outcome.code()).isEqualTo(2);
    }

    @Test
    void aConstantBelongsToItsBlock() {
        project.write("before.js", """
                const parts = [];
                for (const name of ['a', 'b']) {
                  const upper = name.toUpperCase(); // const
                  parts.push(upper);
                }
                for (const key in {const: 1}) parts.push(key);
                switch (parts.length) { case 3: const last = `const ${/const/.source}`; parts.push(last) }
                { const same = 'const x'; parts.push(same) }
                { const same = {const: 2}.const; parts.push(same) }
                console.log(parts.join());
                """);

        assertThat(run("me.graphql").err()).isEqualTo("A,B,const,const const,const x,2\n");
    }

    @Test
    void hashesAndBase64AreThoseOfOtherTools() {
        project.write(
                "before.js",
                "console.log(crypto.hash('md5', 'é', 'base64'), crypto.hash('sha1', '', 'hex'), crypto.hmac('md5', '', '', 'hex'), btoa('é'), atob('6Q=='))");

        assertThat(run("me.graphql").err())
                .isEqualTo(
                        "Zt3Nl8/eq7L2+4qZm0vHbw== da39a3ee5e6b4b0d3255bfef95601890afd80709 74e6f7298a9c2d168935f58c001bad88 6Q== é\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            let a = ;                                  | before.js:2: syntax error
            throw 'No'                                 | before.js:2: No
            java.lang.System.exit(1)                   | before.js:2: ReferenceError: "java" is not defined.
            Packages.java.io.File                      | before.js:2: ReferenceError: "Packages" is not defined.
            require('fs')                              | before.js:2: ReferenceError: "require" is not defined.
            crypto.hash('crc', 'a', 'hex')             | before.js:2: TypeError: The algorithm must be
            vars.get('$nope')                          | before.js:2: There is no computed value
            for (const a of [1]) { let b = ; }         | before.js:2: syntax error
            (function f() { f() })()                   | before.js:2: Exceeded maximum stack depth
            request.headers.A = 'a\\r\\nB: b'          | before.js: The value of the header A holds a line break.
            request.variables.a = request.variables    | before.js: A value holds itself
            """)
    void aFailingScriptNamesItsLineAndNothingIsSent(String line, String message) {
        project.write("before.js", "// first\n" + line);

        assertRefused(run("me.graphql"), message);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (;;) { try { for (;;) {} } catch (e) {} }",
                "/(a+)+$/.test('a'.repeat(60) + 'b')",
                "for (;;) vars.get('key')"
            })
    void anEndlessScriptIsStopped(String script) {
        project.write("before.js", script);

        assertRefused(run("me.graphql"), "before.js:1: The script was stopped after 5 seconds.");
    }
}
