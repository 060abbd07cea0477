package dev.sextant.mock.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.core.definition.Schemas;
import dev.sextant.mock.Operations;
import dev.sextant.mock.generated.GeneratedData;
import dev.sextant.peers.Conditions;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalServerTest {
    private static final String QUERY = "{\"query\":\"{ tea(id: 1) { id } }\"}";
    private static final String JSON = "Content-Type: application/json";
    private static final Adapter TEAS =
            GeneratedData.adapter(Schemas.fromSdl("""
            type Tea { id: ID!  name: String! }
            type Query { tea(id: ID): Tea  teas(first: Int): [Tea!]! }
            type Mutation { add(name: String): Tea }
            type Subscription { sold(id: ID): Tea }
            """).orThrow(), 0);

    private final AtomicInteger running = new AtomicInteger();

    static LocalServer serve(ServerOptions options) {
        return LocalServer.start(options, () -> TEAS);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "TRANSPORT_WS", "LEGACY_WS", "SSE"})
    void everyProtocolGivesWhatTheAdapterGivesAndStopReachesIt(SubscriptionProtocol protocol) {
        Adapter counted = (request, listener) -> {
            running.incrementAndGet();
            return TEAS.send(
                    request, listener.andThen(event -> running.addAndGet(event instanceof ResponseEvent.End ? -1 : 0)));
        };
        try (var server = LocalServer.start(ServerOptions.onLoopback(0), () -> counted)) {
            Adapter remote =
                    Adapters.remote(Endpoint.of(server.url().toString()).withProtocol(protocol));
            String mutation = "mutation { add(name: \"Å\\n\") { id name } }";
            String subscription = "subscription { sold { name } }";

            assertThat(Operations.run(remote, mutation).body().text())
                    .isEqualTo(Operations.run(TEAS, mutation).body().text());
            assertThat(Operations.events(remote, subscription, 2, () -> {}))
                    .isEqualTo(Operations.events(TEAS, subscription, 2, () -> {}));
            Conditions.await("the subscription has ended on the server", () -> running.get() == 0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            localhost:4000        | http://localhost:5173         | 200
            127.0.0.1             | https://shop.localhost        | 200
            [::1]:4000            | http://[::1]:3000             | 200
            api.test              | https://app.test              | 200
            localhost             | https://app.test:8443         | 403
            localhost             | https://localhost.example.com | 403
            localhost             | null                          | 403
            127.0.0.1.example.com | http://localhost              | 403
            """)
    void onlyItsOwnNamesAndWelcomeOriginsAreAnsweredOnSocketsToo(String host, String origin, int status)
            throws IOException {
        var options = new ServerOptions(
                "127.0.0.1", 0, Set.of("https://app.test/"), Set.of("api.test"), Duration.ofSeconds(10));
        try (var server = serve(options)) {
            String head = head(server, "POST /graphql", QUERY, "Host: " + host, "Origin: " + origin, JSON);

            assertThat(head).startsWith("HTTP/1.1 " + status);
            assertThat(head.contains("Access-Control-Allow-Origin: " + origin)).isEqualTo(status == 200);
            assertThat(head(server, "GET /graphql", "", upgrade("Host: " + host, "Origin: " + origin)))
                    .startsWith("HTTP/1.1 " + (status == 200 ? 101 : status));
        }
    }

    @Test
    void aPreflightAllowsWhatItAsksFor() throws IOException {
        try (var server = serve(ServerOptions.onLoopback(0))) {
            assertThat(head(
                            server,
                            "OPTIONS /graphql",
                            "",
                            "Host: localhost",
                            "Origin: http://localhost:3000",
                            "Access-Control-Request-Headers: authorization"))
                    .startsWith("HTTP/1.1 204")
                    .contains(
                            "Allow-Origin: http://localhost:3000",
                            "Allow-Headers: authorization",
                            "Allow-Methods: GET, POST");
            assertThat(head(server, "OPTIONS /graphql", "", "Host: localhost")).startsWith("HTTP/1.1 204");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST /graphql                                      | Content-Type: text/plain       | 415
            POST /                                             | Content-Type: application/json | 404
            PUT /graphql                                       | Content-Type: application/json | 405
            GET /graphql?query=mutation%7Badd%7Bid%7D%7D       | Accept: */*                    | 405
            GET /graphql?query=subscription%7Bsold%7Bid%7D%7D  | Accept: application/json       | 406
            GET /graphql?query=%7B__typename%7D                | Accept: text/html              | 406
            GET /graphql?query=%7B__typename%7D&variables=%7B  | Accept: */*                    | 400
            GET /graphql?query=%ZZ                             | Accept: */*                    | 400
            GET /graphql?query=%FF                             | Accept: text/html              | 400
            GET /graph%ZZ                                      | Accept: */*                    | 400
            GET /../graphql                                    | Accept: */*                    | 400
            PUT /graphql x                                     | Accept: */*                    | 400
            POST /graphql                                      | Host: twice                    | 400
            POST /graphql                                      | Content-Length: many           | 400
            POST /graphql                                      | No colon                       | 400
            """)
    void aFaultyRequestGetsItsStatusAndItsReasonAsJson(String target, String header, int status) throws IOException {
        try (var server = serve(ServerOptions.onLoopback(0));
                Socket socket = open(server, target, QUERY, "Host: localhost", "Connection: close", header)) {
            assertThat(readHead(socket)).startsWith("HTTP/1.1 " + status).contains("Content-Type: application/json");
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .matches("\\{\"errors\":\\[\\{\"message\":\".+\"}]}")
                    .doesNotContain("Exception");
        }
    }

    @Test
    void theLimitsOnRequestsAndResultsAreNamed() throws IOException {
        try (var server = serve(ServerOptions.onLoopback(0))) {
            Adapter remote = Adapters.remote(Endpoint.of(server.url().toString()));
            String padding = " ".repeat(Parameters.MOST_BYTES);

            Response tooLong = Operations.run(remote, "{ __typename }" + padding);
            assertThat(tooLong.status()).hasValue(413);
            assertThat(tooLong.errors().get(0).message()).contains("16 MB");
            assertThat(Operations.run(remote, "subscription { sold { id } }" + padding)
                            .errors()
                            .get(0)
                            .message())
                    .contains("16 MB");
            assertThat(head(server, "POST /graphql", "", "Host: localhost", JSON, "Content-Length: 900000000"))
                    .startsWith("HTTP/1.1 413");
            assertThat(Operations.run(remote, "{ teas(first: 600000) { id } }")
                            .errors()
                            .get(0)
                            .message())
                    .contains("the limit is 1,000,000");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSubscriberThatDoesNotReadIsDropped(boolean onSocket) throws IOException {
        Response event = Response.of(Body.of("{\"data\":{\"a\":\"" + "x".repeat(100_000) + "\"}}"), Duration.ZERO);
        var stopped = new CompletableFuture<Boolean>();
        Adapter flood = (request, listener) -> {
            CompletableFuture.runAsync(() -> {
                while (!stopped.isDone()) {
                    listener.accept(new ResponseEvent.Received(event));
                }
            });
            return () -> stopped.complete(true);
        };
        var impatient = new ServerOptions("127.0.0.1", 0, Set.of(), Set.of(), Duration.ofSeconds(2));
        try (var server = LocalServer.start(impatient, () -> flood);
                Socket socket = onSocket
                        ? open(server, "GET /graphql", "", upgrade("Host: localhost"))
                        : open(server, "POST /graphql", QUERY, "Host: localhost", JSON, "Accept: text/event-stream")) {
            readHead(socket);
            if (onSocket) {
                say(
                        socket,
                        "{\"type\":\"connection_init\"}",
                        "{\"id\":\"1\",\"type\":\"subscribe\",\"payload\":" + QUERY + "}");
            }

            Conditions.await("the subscription is stopped", stopped::isDone);
            assertThat(socket.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4400 | nonsense
            4400 | INIT {"type":"dance"}
            4401 | SUBSCRIBE
            4408 | {"type":"pong"}
            4409 | INIT SUBSCRIBE SUBSCRIBE
            4429 | INIT INIT
            """)
    void aSocketThatBreaksTheProtocolIsClosedWithItsCode(int code, String messages) throws IOException {
        Duration patience = Duration.ofMillis(code == 4408 ? 100 : 30_000);
        try (var server = serve(new ServerOptions("127.0.0.1", 0, Set.of(), Set.of(), patience));
                Socket socket = open(server, "GET /graphql", "", upgrade("Host: localhost"))) {
            readHead(socket);
            say(
                    socket,
                    messages.replace("INIT", "{\"type\":\"connection_init\"}")
                            .replace(
                                    "SUBSCRIBE",
                                    "{\"id\":\"1\",\"type\":\"subscribe\",\"payload\":{\"query\":\"subscription{sold{id}}\"}}")
                            .split(" "));

            var in = new DataInputStream(socket.getInputStream());
            while (in.readUnsignedByte() != 0x88) {
                in.skipNBytes(in.readUnsignedByte());
            }
            in.skipNBytes(1);
            assertThat(in.readUnsignedShort()).isEqualTo(code);
        }
    }

    @Test
    void aPortThatIsTakenIsNamed() {
        try (var first = serve(ServerOptions.onLoopback(0))) {
            int port = first.url().getPort();

            assertThatThrownBy(() -> serve(ServerOptions.onLoopback(port)))
                    .isInstanceOf(ClientException.class)
                    .hasMessageStartingWith("Cannot listen on 127.0.0.1, port " + port + ": Address already in use");
        }
    }

    private static String[] upgrade(String... more) {
        return Stream.concat(
                        Stream.of(more),
                        Stream.of(
                                "Connection: Upgrade",
                                "Upgrade: websocket",
                                "Sec-WebSocket-Version: 13",
                                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                                "Sec-WebSocket-Protocol: graphql-transport-ws"))
                .toArray(String[]::new);
    }

    private static String head(LocalServer server, String target, String body, String... headers) throws IOException {
        try (Socket socket = open(server, target, body, headers)) {
            return readHead(socket);
        }
    }

    private static Socket open(LocalServer server, String target, String body, String... headers) throws IOException {
        Socket socket = new Socket(server.url().getHost(), server.url().getPort());
        socket.setSoTimeout((int) Conditions.PATIENCE.toMillis());
        String length = body.isEmpty() ? "" : "\r\nContent-Length: " + body.length();
        socket.getOutputStream()
                .write((target + " HTTP/1.1\r\n" + String.join("\r\n", headers) + length + "\r\n\r\n" + body)
                        .getBytes(UTF_8));
        return socket;
    }

    private static String readHead(Socket socket) throws IOException {
        var in = new DataInputStream(socket.getInputStream());
        var head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readUnsignedByte());
        }
        return head.toString();
    }

    /** Short text frames, masked with zeros. */
    private static void say(Socket socket, String... messages) throws IOException {
        var frames = new ByteArrayOutputStream();
        for (String message : messages) {
            frames.write(new byte[] {(byte) 0x81, (byte) (0x80 | message.length()), 0, 0, 0, 0});
            frames.write(message.getBytes(UTF_8));
        }
        frames.writeTo(socket.getOutputStream());
    }
}
