package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.json.Json;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GET, persisted queries, extensions, uploads and cookies. */
class RequestFormsTest {
    private static final String OK = "{\"data\":{\"a\":1}}";

    @TempDir
    Path folder;

    @Test
    void aGetKeepsItsParametersAcrossARedirectAndAMutationIsStillPosted() throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.reply(exchange.target().contains("/v2") ? 200 : 301, OK, "Location: /v2"))) {
            Endpoint endpoint = Endpoint.of(server.url()).withQueriesByGet(true);

            Recording.of(endpoint, "{a}").response();
            Recording.of(endpoint.withPersistedQueries(true), "mutation{a}").response();

            assertThat(server.exchanges())
                    .extracting(Exchange::target)
                    .containsExactly(
                            "GET /graphql?query=%7Ba%7D", "GET /v2?query=%7Ba%7D", "POST /graphql", "POST /v2");
            assertThat(server.exchanges().get(0).headers())
                    .containsKey("Apollo-Require-Preflight")
                    .doesNotContainKey("Content-Type");
            assertThat(server.exchanges().get(3).body()).isEqualTo("{\"query\":\"mutation{a}\"}");
        }
    }

    @ParameterizedTest
    @CsvSource({"PersistedQueryNotFound, true", "PersistedQueryNotSupported, false"})
    void theTextFollowsAHashThatDidNotDo(String error, boolean keepsHash) throws IOException {
        String extensions =
                "\"extensions\":{\"persistedQuery\":{\"version\":1,\"sha256Hash\":\"ecf4edb46db40b5132295c0291d62fb65d6759a9eedfa4d5d612dd5ec54a6b38\"}}";
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(
                200, exchange.body().contains("__typename") ? OK : "{\"errors\":[{\"message\":\"" + error + "\"}]}"))) {
            assertThat(Recording.of(Endpoint.of(server.url()).withPersistedQueries(true), "{__typename}")
                            .story())
                    .containsExactly(OK, "Completed");

            assertThat(server.exchanges())
                    .extracting(Exchange::body)
                    .containsExactly(
                            "{" + extensions + "}",
                            "{\"query\":\"{__typename}\"" + (keepsHash ? "," + extensions : "") + "}");
        }
    }

    @Test
    void aRequestsExtensionsWinOverTheEndpoints() throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            Endpoint endpoint = Endpoint.of(server.url()).withExtensions(Json.parseObject("{\"a\":1,\"b\":1}"));

            new Recording(Adapters.remote(endpoint), Request.of("{a}").withExtensions(Map.of("b", 2))).response();

            assertThat(server.exchanges().get(0).body())
                    .isEqualTo("{\"query\":\"{a}\",\"extensions\":{\"a\":1,\"b\":2}}");
        }
    }

    @Test
    void anUploadHasTheOperationThenTheMapThenTheFiles() throws IOException {
        Path photo = Files.writeString(folder.resolve("a \"b\".png"), "pixels");
        Request request = Request.of("mutation{a}")
                .withVariables(Map.of("input", Map.of("title", "t")))
                .withFiles(Map.of("input.photos.1", photo));
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            Endpoint endpoint =
                    Endpoint.of(server.url()).withHeaders(List.of(Header.parse("Content-Type: application/json")));

            new Recording(Adapters.remote(endpoint), request).response();

            Exchange sent = server.exchanges().get(0);
            assertThat(sent.header("Content-Type")).startsWith("multipart/form-data; boundary=");
            assertThat(sent.header("Apollo-Require-Preflight")).isEqualTo("true");
            assertThat(sent.header("GraphQL-Preflight")).isEqualTo("1");
            assertThat(sent.body()
                            .lines()
                            .filter(line ->
                                    !line.isEmpty() && !line.startsWith("--") && !line.startsWith("Content-Length")))
                    .containsExactly(
                            "Content-Disposition: form-data; name=\"operations\"",
                            "{\"query\":\"mutation{a}\",\"variables\":{\"input\":{\"title\":\"t\",\"photos\":[null,null]}}}",
                            "Content-Disposition: form-data; name=\"map\"",
                            "{\"0\":[\"variables.input.photos.1\"]}",
                            "Content-Disposition: form-data; name=\"0\"; filename=\"a %22b%22.png\"",
                            "Content-Type: image/png",
                            "pixels");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file    | missing | FILE          | missing: there is no such file or folder.
            file    | .       | FILE          | : it is not a regular file.
            a..b    | there   | INVALID_INPUT | A file cannot go to "a..b" in the variables.
            title.0 | there   | INVALID_INPUT | A file cannot go to "title.0" in the variables.
            """)
    void aFaultyUploadIsRefusedBeforeAnythingIsSent(String path, String file, Kind kind, String words)
            throws IOException {
        Files.createFile(folder.resolve("there"));
        Request request = Request.of("mutation{a}")
                .withVariables(Map.of("title", "t"))
                .withFiles(Map.of(path, folder.resolve(file)));

        assertThat(new Recording(Adapters.remote(Endpoint.of(ScriptedServer.closedUrl())), request).failure(kind))
                .hasMessageEndingWith(words);
    }

    @Test
    void cookiesStayInTheirSessionAndGoOnUpgradesToo() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(
                200,
                OK,
                "Set-Cookie: id=7; Secure; HttpOnly",
                "Set-Cookie: other=1; Path=/admin",
                "Set-Cookie: old=1; Max-Age=0",
                "Set-Cookie: mine=theirs"))) {
            var session = new Session();
            Endpoint endpoint = Endpoint.of(server.url()).withProtocol(SubscriptionProtocol.TRANSPORT_WS);

            Recording.of(session.adapter(endpoint), "mutation { logIn }").response();
            Recording.of(session.adapter(endpoint.withHeaders(List.of(Header.parse("Cookie: mine=typed")))), "{ a }")
                    .response();
            Recording.of(session.adapter(endpoint), "subscription { a }").story();
            Recording.of(new Session().adapter(endpoint), "{ a }").response();
            assertThat(session.cookieNames()).containsExactly("id", "other", "mine");
            session.clear();
            Recording.of(session.adapter(endpoint), "{ a }").response();

            assertThat(server.exchanges())
                    .extracting(exchange -> exchange.header("Cookie"))
                    .containsExactly("", "mine=typed; id=7", "id=7; mine=theirs", "", "");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ a }", "subscription { a }"})
    void localhostReachesAServerThatListensOnlyOnIpv6(String document) throws IOException {
        InetAddress six = InetAddress.getByName("::1");
        assumeTrue(NetworkInterface.getByInetAddress(six) != null, "This machine has no IPv6 loopback.");
        var listener = new ServerSocket(0, 5, six);
        try (var server = ScriptedServer.playing(listener, exchange -> exchange.reply(200, OK))) {
            assertThat(Recording.of("http://localhost:" + listener.getLocalPort(), document)
                            .story())
                    .containsExactly(OK, "Completed");
            assertThat(server.exchanges()).isNotEmpty();
        }
    }
}
