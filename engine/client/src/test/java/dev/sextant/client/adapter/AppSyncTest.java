package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Route;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.WireEvent;
import dev.sextant.client.json.Json;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedProxy;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class AppSyncTest {
    private static final String SUBSCRIPTION = "subscription { a }";
    private static final String ACK = "{\"type\":\"connection_ack\",\"payload\":{\"connectionTimeoutMs\":300000}}";
    private static final String START_ACK = "{\"type\":\"start_ack\",\"id\":\"1\"}";

    private final List<String> heard = new CopyOnWriteArrayList<>();

    @Test
    void aKeyGoesInTheSubProtocolAndWithTheStartMessage() throws IOException {
        try (var server = ScriptedServer.playing(this::oneEvent)) {
            Recording recording = Recording.of(
                    appSync(server).withAuth(new Auth.ApiKey("X-Api-Key", "da2-planted", false)), SUBSCRIPTION);

            assertThat(recording.awaitEvents(2).cancel().story())
                    .containsExactly("Accepted", "{\"data\":{\"a\":1}}", "Cancelled");

            String authorization = "{\"host\":\"" + server.authority() + "\",\"x-api-key\":\"da2-planted\"}";
            Exchange upgrade = server.exchanges().get(0);
            assertThat(upgrade.target()).isEqualTo("GET /graphql/realtime");
            assertThat(credentialsOf(upgrade)).isEqualTo(authorization);
            Conditions.await("the server has heard it all", () -> heard.size() == 3);
            assertThat(heard)
                    .containsExactly(
                            "{\"type\":\"connection_init\"}",
                            "{\"id\":\"1\",\"type\":\"start\",\"payload\":{\"data\":\"{\\\"query\\\":\\\"subscription { a }\\\",\\\"variables\\\":{}}\",\"extensions\":{\"authorization\":"
                                    + authorization + "}}}",
                            "{\"id\":\"1\",\"type\":\"stop\"}");
            assertThat(recording.traced(WireEvent.class).toString())
                    .doesNotContain("planted")
                    .contains("graphql-ws, header-••••••");
        }
    }

    @Test
    void withIamTheConnectionAndTheSubscriptionAreEachSigned() throws IOException {
        try (var server = ScriptedServer.playing(this::oneEvent)) {
            Recording.of(appSync(server).withAuth(AwsCheck.keys("temporary")), SUBSCRIPTION)
                    .awaitEvents(2)
                    .cancel();

            Map<String, Object> connect =
                    Json.parseObject(credentialsOf(server.exchanges().get(0)));
            assertThat(connect)
                    .containsEntry("Authorization", AwsCheck.expected("POST /graphql/connect", connect, "{}"))
                    .containsEntry("x-amz-security-token", "temporary");
            Map<String, String> payload =
                    Json.members(Json.members(heard.get(1)).get("payload"));
            Map<String, Object> start =
                    Json.parseObject(Json.members(payload.get("extensions")).get("authorization"));
            assertThat(start).containsEntry("Authorization", AwsCheck.expected("POST /graphql", start, (String)
                    Json.parse(payload.get("data"))));
        }
    }

    @Test
    void aConnectionErrorIsQuoted() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.upgrade("graphql-ws")
                    .send(
                            "{\"type\":\"connection_error\",\"payload\":{\"errors\":[{\"errorType\":\"UnauthorizedException\",\"errorCode\":401}]}}");
            exchange.stall();
        })) {
            assertThat(Recording.of(appSync(server), SUBSCRIPTION).failure(Kind.REJECTED))
                    .hasMessageEndingWith("rejected the connection: \"UnauthorizedException\".");
        }
    }

    @Test
    void theConnectionIsLostWhenKeepAlivesStayAwayAsLongAsTheServerSaid() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.upgrade("graphql-ws").send(ACK.replace("300000", "200"), START_ACK);
            exchange.stall();
        })) {
            assertThat(Recording.of(appSync(server).withKeepAlive(Duration.ofMillis(20)), SUBSCRIPTION)
                            .failure(Kind.CUT_SHORT))
                    .hasMessageEndingWith("nothing was received for 0.2 s.");
        }
    }

    @Test
    void aHostOfAwsMeansAppSyncAndItsRealTimeHost() throws IOException {
        try (var server = ScriptedServer.playing(this::oneEvent);
                var proxy = new ScriptedProxy("")) {
            // The proxy takes every name to mean loopback.
            String port = server.authority().replaceFirst(".*:", ":");
            Endpoint endpoint = Endpoint.of("http://tea.appsync-api.eu-north-1.amazonaws.com" + port + "/graphql")
                    .withRoute(new Route.Via(proxy.authority(), "", "", "nothing.test"));

            Recording.of(endpoint, SUBSCRIPTION).awaitEvents(2).cancel();

            assertThat(proxy.targets())
                    .containsExactly("CONNECT tea.appsync-realtime-api.eu-north-1.amazonaws.com" + port);
            assertThat(server.exchanges().get(0).target()).isEqualTo("GET /graphql");
            assertThat(credentialsOf(server.exchanges().get(0)))
                    .isEqualTo("{\"host\":\"tea.appsync-api.eu-north-1.amazonaws.com" + port + "\"}");
        }
    }

    private void oneEvent(Exchange exchange) throws IOException {
        ScriptedSocket socket = exchange.upgrade("graphql-ws");
        heard.add(socket.receive());
        socket.send(ACK, "{\"type\":\"ka\"}");
        heard.add(socket.receive());
        socket.send(START_ACK, "{\"type\":\"data\",\"id\":\"1\",\"payload\":{\"data\":{\"a\":1}}}");
        heard.add(socket.receive());
    }

    private static Endpoint appSync(ScriptedServer server) {
        return Endpoint.of(server.url()).withProtocol(SubscriptionProtocol.APPSYNC);
    }

    private static String credentialsOf(Exchange upgrade) {
        String offer = upgrade.header("Sec-WebSocket-Protocol");
        assertThat(offer).matches("graphql-ws, header-[\\w-]+");
        return new String(Base64.getUrlDecoder().decode(offer.substring("graphql-ws, header-".length())), UTF_8);
    }
}
