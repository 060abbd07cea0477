package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.OrdersProject;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginTest extends AtTheGateway {
    @Test
    void loginCreateFetchAndCancelAreOneCommandWithoutAKeychain() {
        project.create(OrdersProject.WITH_LOGIN.replace("login: auth/login.graphql", ""));

        Outcome outcome =
                run("auth/login.graphql", "orders/create.graphql", "orders/get.graphql", "orders/cancel.graphql");

        assertThat(outcome.out().lines().skip(1))
                .containsExactly(
                        "{\"data\":{\"createOrder\":{\"id\":\"order-1\"}}}",
                        "{\"data\":{\"order\":{\"id\":\"order-1\",\"status\":\"OPEN\"}}}",
                        "{\"data\":{\"cancelOrder\":{\"status\":\"CANCELLED\"}}}");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.code()).isZero();
    }

    @Test
    void theLoginRunsFirstAndOnceAndPrintsNothing() {
        project.create(OrdersProject.WITH_LOGIN);

        assertThat(runTimes(2, "me.graphql")).isEqualTo(new Outcome(0, "{\"data\":{\"me\":\"ann\"}}\n".repeat(2), ""));
        assertThat(gateway.log()).containsExactly("login", "200", "200");
    }

    @Test
    void aTokenThatExpiresAfterTwoSecondsNeverStopsASeries() {
        gateway.withTokensFor(Duration.ofSeconds(2));
        project.create(OrdersProject.WITH_LOGIN).write("me.graphql", "{ me(delay: 250) }");

        assertThat(runTimes(10, "me.graphql"))
                .isEqualTo(new Outcome(0, "{\"data\":{\"me\":\"ann\"}}\n".repeat(10), ""));
        assertThat(gateway.received())
                .filteredOn(OrdersGateway.Received::isLogin)
                .hasSizeGreaterThan(1)
                .allMatch(login -> login.header("Authorization").isEmpty());
    }

    @Test
    void anExpiredTokenIsNotEvenSent() {
        String expired = gateway.withTokensFor(Duration.ofSeconds(-5)).newToken();
        gateway.withTokensFor(Duration.ofHours(1));
        withFirstToken(expired);

        assertThat(run("me.graphql").code()).isZero();
        assertThat(gateway.log()).containsExactly("login", "200");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefusedQueryIsRepeatedAfterALogin(boolean inGraphQl) {
        withFirstToken("revoked-token");
        if (inGraphQl) {
            gateway.refusingInGraphQl();
        }

        assertThat(run("me.graphql")).isEqualTo(new Outcome(0, "{\n  \"data\": {\n    \"me\": \"ann\"\n  }\n}\n", ""));
        assertThat(gateway.log()).containsExactly("401", "login", "200");
    }

    @ParameterizedTest
    @CsvSource({"4401, 1", "4403, 1", "4400, 0"})
    void aSocketThatIsClosedForItsCredentialsIsOpenedAgainAfterALogin(int code, int logins) throws IOException {
        try (ScriptedServer sockets = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade();
            if (exchange.header("Authorization").endsWith("revoked-token")) {
                socket.receive();
                socket.close(code, "No revoked-token");
            } else {
                socket.acknowledge()
                        .send(
                                "{\"id\":\"1\",\"type\":\"next\",\"payload\":{\"data\":{\"a\":1}}}",
                                "{\"id\":\"1\",\"type\":\"complete\"}");
            }
            socket.receive();
        })) {
            withFirstToken("revoked-token");
            project.write("live.graphql", "subscription { a }");

            Outcome outcome = run("live.graphql", "--ws-endpoint", sockets.url().replace("http", "ws"));

            assertThat(outcome.out()).isEqualTo("{\"data\":{\"a\":1}}\n".repeat(logins));
            assertThat(gateway.log()).hasSize(logins);
        }
    }

    @Test
    void aQueryIsRepeatedOnlyOnce() {
        gateway.withTokensFor(Duration.ofSeconds(-5));
        withFirstToken("revoked-token");

        assertThat(run("me.graphql").code()).isEqualTo(2);
        assertThat(gateway.log()).containsExactly("401", "login", "login", "401");
    }

    @Test
    void aRefusedMutationIsNotRepeated() {
        withFirstToken("revoked-token");
        gateway.refusingInGraphQl();

        Outcome outcome = run("orders/create.graphql");

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).contains("UNAUTHENTICATED");
        assertThat(outcome.err()).contains("The mutation was not sent again");
        assertThat(gateway.log()).containsExactly("401", "login");
    }

    @Test
    void aMutationThatNeedsTheCookieOfALoginSaysToNameTheLoginFirst() {
        project.create("login: auth/login.graphql");

        assertThat(run("orders/create.graphql").err())
                .contains("The mutation was not sent again", "name auth/login.graphql before it");
    }

    @Test
    void aValueThatTheLoginCannotBringDoesNotStartIt() {
        gateway.withoutLogin();
        project.create(OrdersProject.WITH_LOGIN.replaceFirst(".*", ""));

        assertRefused(run("orders/get.graphql"), "The variable \"orderId\" has not been captured yet.");
    }

    @Test
    void aLoginThatNeedsItselfIsRefusedAtItsLine() {
        project.create(OrdersProject.WITH_LOGIN)
                .write("auth/login.variables.json", "{\"password\": \"{{secret.token}}\"}");

        assertRefused(
                run("me.graphql"),
                "sextant.yaml:5:3: The login auth/login.graphql needs {{secret.token}}, which only it captures.");
    }

    @Test
    void aFailedLoginStopsTheRequest() {
        project.create(OrdersProject.WITH_LOGIN);

        Outcome outcome = run("me.graphql", "--var", "pass=not-the-password");

        assertThat(outcome.err())
                .startsWith("sextant: sextant.yaml:5:3: The login auth/login.graphql failed: ")
                .contains("Wrong password");
        assertThat(gateway.log()).containsExactly("login");
    }

    @Test
    void introspectionLogsInToo() {
        project.create(OrdersProject.WITH_LOGIN)
                .write("sextant.yaml", project.read("sextant.yaml").replace("schema: schema.graphql", ""));

        assertThat(Outcome.of("check", project.file("me.graphql"), "--env", "dev")
                        .code())
                .isZero();
        assertThat(gateway.log()).startsWith("login").doesNotContain("401");
    }

    @Test
    void verboseShowsEachExchangeAndNoCredential() {
        project.create(OrdersProject.WITH_LOGIN);

        Outcome outcome = run("me.graphql", "-v");

        assertThat(outcome.err())
                .contains("> POST " + gateway.url(), "> Authorization: Bearer ", "< HTTP/1.1 200", "* First byte: ")
                .doesNotContain(gateway.last().header("Authorization").substring(7), OrdersGateway.PASSWORD);
    }

    /** A variable stands for the token that an earlier command has left in the keychain. */
    private void withFirstToken(String token) {
        project.create(
                OrdersProject.WITH_LOGIN.replace("secret.token", "token") + "variables: {token: " + token + "}\n");
    }
}
