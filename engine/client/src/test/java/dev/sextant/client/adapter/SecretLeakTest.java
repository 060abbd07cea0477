package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.WireEvent;
import dev.sextant.client.json.Json;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server echoes a planted secret on each path of failure, and nothing that the client says may hold a part of it. */
class SecretLeakTest {
    private static final String SECRET = "PLANTED+a/b \"c\"&<d>=SOWN";
    private static final String QUERY = "{ a }";
    private static final String SUBSCRIPTION = "subscription { a }";

    private static final List<UnaryOperator<String>> SPELLINGS = List.of(
            text -> text,
            text -> Json.write(text).replace("+", "\\u002B").replace("/", "\\/"),
            text -> Json.write(Json.write(text).replace("+", "\\u002b")),
            text -> URLEncoder.encode(text, UTF_8),
            text -> text.replace("&", "&amp;")
                    .replace("\"", "&quot;")
                    .replace("<", "&lt;")
                    .replace("+", "&#x2B;"),
            // Across the place where a quotation is cut.
            text -> "x".repeat(190) + text);

    private interface Echo {
        void play(Exchange exchange, String echo) throws IOException;
    }

    enum Path {
        PLAIN_401(QUERY, (exchange, echo) -> exchange.reply(401, echo)),
        HTML(QUERY, (exchange, echo) -> exchange.reply(500, "<html><title>" + echo + "</title>")),
        OTHER_JSON(QUERY, (exchange, echo) -> exchange.reply(400, Json.write(Map.of("got", echo)))),
        BROKEN_JSON(QUERY, (exchange, echo) -> exchange.reply(200, "{\"a\": " + echo)),
        RETRY_AFTER(QUERY, (exchange, echo) -> exchange.reply(429, "", "Retry-After: " + echo)),
        ADVICE(QUERY, (exchange, echo) -> exchange.reply(429, errors("Slow."), "Retry-After: " + echo)),
        STATUS_LINE(QUERY, (exchange, echo) -> exchange.write(echo + "\r\n\r\n")),
        CUT_HEAD(QUERY, (exchange, echo) -> exchange.write("HTTP/1.1 200 OK\r\nX: " + echo)),
        CODING(QUERY, (exchange, echo) -> exchange.reply(200, "x", "Content-Encoding: " + echo)),
        REDIRECT(QUERY, (exchange, echo) -> exchange.reply(302, "", "Location: ftp://127.0.0.1/" + echo)),
        PART(QUERY, (exchange, echo) -> {
            exchange.stream("multipart/mixed;boundary=b");
            exchange.write("\r\n--b\r\n\r\n" + echo + "\r\n--b--");
        }),
        EVENT(QUERY, (exchange, echo) -> {
            exchange.stream("text/event-stream");
            exchange.write("data: " + echo + "\n\n");
        }),
        UNAVAILABLE(SUBSCRIPTION, (exchange, echo) -> exchange.reply(503, errors(echo))),
        REFUSED_TWICE(SUBSCRIPTION, (exchange, echo) -> exchange.reply(403, echo)),
        SUBPROTOCOL(SUBSCRIPTION, (exchange, echo) -> exchange.upgrade(echo).receive()),
        FRAME(SUBSCRIPTION, (exchange, echo) -> {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            socket.send(echo);
            socket.receive();
        }),
        CONNECTION_ERROR(SUBSCRIPTION, (exchange, echo) -> {
            ScriptedSocket socket = exchange.upgrade();
            socket.receive();
            socket.send(Json.write(Map.of("type", "connection_error", "payload", Map.of("message", echo))));
            socket.receive();
        }),
        CLOSE(SUBSCRIPTION, (exchange, echo) -> {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            socket.close(4403, echo.replaceFirst("^x+", ""));
            socket.receive();
        });

        private final String document;
        private final Echo echo;

        Path(String document, Echo echo) {
            this.document = document;
            this.echo = echo;
        }
    }

    @ParameterizedTest
    @EnumSource
    void noFailureShowsASecretHoweverItIsSpelled(Path path) throws IOException {
        for (UnaryOperator<String> spelling : SPELLINGS) {
            try (var server = ScriptedServer.playing(exchange -> path.echo.play(exchange, spelling.apply(SECRET)))) {
                Recording recording =
                        Recording.of(Endpoint.of(server.url()).withAuth(new Auth.Bearer(SECRET)), path.document);

                assertThat(recording.story()).containsAnyOf("Failed", "Advice");
                assertClean(outputsOf(recording));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bearer",
                "basic",
                "key",
                "query key",
                "url",
                "header",
                "cookie",
                "aws",
                "variable",
                "named variable",
                "extension",
                "short"
            })
    void anEchoOfTheWholeRequestShowsNoCredential(String place) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(
                401,
                exchange.target() + "\n"
                        + exchange.headers().entrySet().stream()
                                .filter(header ->
                                        header.getKey().matches("(?i)Authorization|Cookie|X-(Tea|Auth|Amz-Sec).*"))
                                .map(header -> header.getKey() + ": " + header.getValue())
                                .toList()
                        + exchange.body()))) {
            Endpoint plain = Endpoint.of(server.url());
            Endpoint endpoint = switch (place) {
                case "bearer" -> plain.withAuth(new Auth.Bearer(SECRET));
                case "basic" -> plain.withAuth(new Auth.Basic("ann", SECRET));
                case "key" -> plain.withAuth(new Auth.ApiKey("X-Tea", SECRET, false));
                case "query key" -> plain.withAuth(new Auth.ApiKey("tea", SECRET, true));
                case "url" -> Endpoint.of(server.url() + "?api_key=" + URLEncoder.encode(SECRET, UTF_8));
                case "header" -> plain.withHeaders(List.of(new Header("X-Auth", SECRET)));
                case "cookie" -> plain.withHeaders(List.of(new Header("Cookie", "a=b; id=" + SECRET)));
                case "aws" -> plain.withAuth(new Auth.AwsSignature("id", "key", SECRET, "eu-north-1", "appsync"));
                case "variable" -> plain.withSecrets(Set.of(SECRET));
                case "extension" -> plain.withExtensions(Map.of("apiKey", SECRET));
                case "short" -> plain.withAuth(new Auth.Bearer("SOWN"));
                default -> plain;
            };
            Request request = Request.of(QUERY)
                    .withVariables(
                            place.endsWith("variable")
                                    ? Map.of(place.equals("variable") ? "a" : "password", SECRET)
                                    : Map.of());
            var recording = new Recording(Adapters.remote(endpoint), request);

            assertThat(recording.failure(Kind.REJECTED)).hasMessageContaining("POST /graphql");
            assertClean(outputsOf(recording));
            assertThat(outputsOf(recording))
                    .contains("••••••")
                    .doesNotContain(Base64.getEncoder()
                            .encodeToString(("ann:" + SECRET).getBytes(UTF_8))
                            .substring(4, 16));
        }
    }

    @Test
    void aProviderThatEchoesTheClientsSecretIsMasked() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(
                400, Json.write(Map.of("error", "invalid_client", "error_description", exchange.body()))))) {
            var client = new Auth.OAuthClient(URI.create(server.url()), "tea", SECRET, "", "");
            Recording recording =
                    Recording.of(Endpoint.of(server.url()).withAuth(new Auth.ClientCredentials(client)), QUERY);

            assertThat(recording.failure(Kind.REJECTED)).hasMessageContaining("client_secret=••••••&");
            assertClean(outputsOf(recording));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 401})
    void aRefusalOfIntrospectionIsQuotedWithoutTheSecret(int status) throws IOException {
        try (var server = ScriptedServer.replying(status, "application/json", errors("x".repeat(290) + SECRET))) {
            Endpoint endpoint = Endpoint.of(server.url()).withAuth(new Auth.Bearer(SECRET));

            assertThat(catchThrowable(() -> SchemaLoader.introspect(Adapters.remote(endpoint))))
                    .isInstanceOf(ClientException.class)
                    .hasMessageEndingWith("x••••••\"");
        }
    }

    @Test
    void aFaultyUrlIsQuotedWithoutItsPasswordAndQuery() {
        assertThat(catchThrowable(() -> Endpoint.of("htp://ann:PLANTED@tea/graphql?key=PLANTED")))
                .hasMessage("\"htp://…@tea/graphql?…\" is not the URL of a server.");
    }

    @ParameterizedTest
    @CsvSource({"302, variables", "307, extensions", "308, password", "301, get", "307, short"})
    void aRequestWithASecretDoesNotFollowToAnotherOrigin(int status, String place) throws IOException {
        try (var other = ScriptedServer.replying(200, "application/json", "{\"data\":{}}");
                var server =
                        ScriptedServer.playing(exchange -> exchange.reply(status, "", "Location: " + other.url()))) {
            String secret = place.equals("short") ? "x7" : SECRET;
            Endpoint endpoint = Endpoint.of(server.url())
                    .withSecrets(place.equals("password") ? Set.of() : Set.of(secret))
                    .withQueriesByGet(place.equals("get"))
                    .withExtensions(place.equals("extensions") ? Map.of("a", secret) : Map.of());
            Request request = Request.of(QUERY)
                    .withVariables(place.equals("extensions") ? Map.of() : Map.of(place, List.of("is " + secret)));

            assertThat(new Recording(Adapters.remote(endpoint), request)
                            .failure(Kind.REJECTED)
                            .describe())
                    .isEqualTo(server.url() + " redirects to another origin, " + other.url()
                            + ". The request holds a secret, so it was not sent there.\nIf you trust it, use its URL.");
            assertThat(other.exchanges()).isEmpty();
        }
    }

    @Test
    void aKeyThatARedirectRepeatsInItsQueryDoesNotFollowToAnotherOrigin() throws IOException {
        try (var other = ScriptedServer.replying(200, "application/json", "{\"data\":{}}");
                var server = ScriptedServer.playing(exchange -> exchange.reply(
                        307,
                        "",
                        "Location: http://" + other.authority()
                                + exchange.target().substring("POST ".length())))) {
            Recording.of(
                            Endpoint.of(server.url() + "?team=tea&token=PLANTED")
                                    .withAuth(new Auth.ApiKey("k", SECRET, true)),
                            QUERY)
                    .response();

            assertThat(other.exchanges()).extracting(Exchange::target).containsExactly("POST /graphql?team=tea");
        }
    }

    @Test
    void aSessionMasksWhatItsOperationsSent() throws IOException {
        try (var server = ScriptedServer.replying(200, "text/event-stream", "event: complete\n\n")) {
            var session = new Session();
            Endpoint endpoint = Endpoint.of(server.url())
                    .withProtocol(SubscriptionProtocol.SSE)
                    .withAuth(new Auth.Bearer(SECRET));
            Recording.of(session.adapter(endpoint), SUBSCRIPTION).story();

            assertThat(session.mask("Not " + SECRET + ".")).isEqualTo("Not ••••••.");
        }
    }

    private static String errors(String message) {
        return Json.write(Map.of("errors", List.of(Map.of("message", message))));
    }

    private static String outputsOf(Recording recording) {
        var all = new StringWriter().append(recording.traced(WireEvent.class).toString());
        recording.all(ResponseEvent.Advice.class).forEach(advice -> all.append(advice.text()));
        for (ResponseEvent.Failed failed : recording.all(ResponseEvent.Failed.class)) {
            all.append(failed.failure().describe());
            failed.failure().printStackTrace(new PrintWriter(all));
        }
        return all.toString();
    }

    private static void assertClean(String outputs) {
        Stream.of("PLANTED", "SOWN")
                .forEach(part -> assertThat(outputs)
                        .doesNotContainIgnoringCase(part)
                        .doesNotContain(HexFormat.of().formatHex(part.getBytes(UTF_8))));
    }
}
