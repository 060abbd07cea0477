package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Conditions;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.Peer;
import dev.sextant.peers.Pki;
import dev.sextant.peers.ScriptedProvider;
import dev.sextant.peers.ScriptedProxy;
import dev.sextant.peers.ScriptedServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionOptionsTest {
    private static final String OK = "{\"data\":{\"a\":1}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --bearer t.0                                  | Authorization | Bearer t.0
            -u åsa:a:b                                    | Authorization | Basic w6VzYTphOmI=
            --api-key k                                   | X-Api-Key     | k
            --api-key k --api-key-name Ocp-Key            | Ocp-Key       | k
            --aws-key ID:s --aws-region eu-north-1 --aws-session-token t | X-Amz-Security-Token | t
            """)
    void credentialsReachTheServer(String options, String header, String value) throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            assertThat(run(server.url(), options.split(" ")).json()).isEqualTo(OK);
            assertThat(server.exchanges().get(0).header(header)).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --bearer t -u a:b                 | Give only one of --bearer, --user,
            --api-key k --api-key-in body     | --api-key-in is "body".
            --oauth-client id                 | --oauth-token-url is empty.
            --aws-key ID --aws-region r       | The second half of --aws-key is empty.
            --aws-key ID:s                    | --aws-region is empty.
            --key a.pem                       | --cert is empty, and a key is of no use without its certificate.
            --extensions [1]                  | --extensions:1:1:
            --file a.png                      | --file a.png does not name both a variable and a file.
            --file a=1.png --file a=2.png     | --file names the variable a twice.
            --file a=nowhere.png              | Cannot upload nowhere.png: there is no such file or folder.
            --proxy ftp://x                   | The proxy's URL cannot be used.
            """)
    void anInvalidOptionIsNamedAndNothingIsSent(String options, String message) throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            Outcome outcome = run(server.url(), options.split(" "));

            assertThat(outcome.code()).isEqualTo(2);
            assertThat(outcome.err()).startsWith("sextant: " + message);
            assertThat(server.exchanges()).isEmpty();
        }
    }

    @Test
    void aQueryGoesByGetWithItsHashAndExtensions() throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            run(server.url(), "--get", "--apq", "--extensions", "{\"n\":9007199254740993}");

            assertThat(URLDecoder.decode(server.exchanges().get(0).target(), UTF_8))
                    .startsWith("GET /graphql?extensions={\"n\":9007199254740993,\"persistedQuery\":")
                    .doesNotContain("query=");
        }
    }

    @Test
    void aFileIsUploadedUnderItsVariable() throws IOException {
        Path photo = Files.writeString(folder.resolve("a=b.txt"), "cheese");
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            run(server.url(), "--file", "input.photos.0=" + photo);

            assertThat(server.exchanges().get(0).body())
                    .containsSubsequence(
                            "{\"input\":{\"photos\":[null]}}",
                            "{\"0\":[\"variables.input.photos.0\"]}",
                            "filename=\"a=b.txt\"",
                            "cheese");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ a }", "subscription { a }"})
    void certificatesAndTheProxyServeQueriesAndSubscriptions(String document) throws IOException {
        var pki = new Pki();
        HeldCertificate me = pki.issue("me").build();
        Path certificate = Files.writeString(folder.resolve("me.pem"), me.certificatePem());
        Path key = Files.writeString(folder.resolve("me.key"), me.privateKeyPkcs8Pem());
        try (var server = pki.server(pki.issue("tea.test").build(), true);
                var proxy = new ScriptedProxy("ann:p:w")) {
            String host = server.authority().replace("127.0.0.1", "tea.test");
            List<Object> options = List.of(
                    "run",
                    "-",
                    "--endpoint",
                    "https://" + host,
                    "-x",
                    proxy.authority(),
                    "-U",
                    "ann:p:w",
                    "--cert",
                    certificate,
                    "--key",
                    key);

            assertThat(with(document, options).err()).contains("is not trusted");
            assertThat(with(document, options, "--cacert", pki.file(folder)).json())
                    .isEqualTo(OK);
            assertThat(with(document, options, "--insecure").json()).isEqualTo(OK);
            assertThat(proxy.targets()).containsOnly("CONNECT " + host);
        }
    }

    @Test
    void introspectionUsesTheSameOptions() throws IOException {
        try (Peer peer = Peer.graphqlJava();
                var proxy = new ScriptedProxy("")) {
            String url = peer.url().replace("127.0.0.1", "tea.test");

            assertThat(Outcome.of("schema", url, "--get", "--proxy", proxy.authority())
                            .out())
                    .contains("type Tea");
            assertThat(proxy.targets()).isNotEmpty().allMatch(target -> target.startsWith("GET " + url + "?query="));
        }
    }

    @Test
    void introspectionShowsTheClientCertificateAndTheToken() throws IOException {
        var pki = new Pki();
        HeldCertificate me = pki.issue("me").build();
        Path identity = Files.writeString(folder.resolve("me.pem"), me.certificatePem() + me.privateKeyPkcs8Pem());
        try (var server = pki.server(pki.issue("127.0.0.1").build(), true)) {
            List<Object> options =
                    List.of("schema", "https://" + server.authority(), "--cacert", pki.file(folder), "--bearer", "t.0");

            with("", options);
            assertThat(server.exchanges()).isEmpty();

            with("", options, "--cert", identity);
            assertThat(server.exchanges().get(0).body()).contains("__schema");
            assertThat(server.exchanges())
                    .extracting(exchange -> exchange.header("Authorization"))
                    .containsOnly("Bearer t.0");
        }
    }

    @Test
    void aClientSignsInAsItself() throws IOException {
        try (var provider = new ScriptedProvider()) {
            String client = ScriptedProvider.CLIENT + ":" + ScriptedProvider.SECRET;

            Outcome outcome =
                    run(provider.url("graphql"), "--oauth-client", client, "--oauth-token-url", provider.url("token"));

            assertThat(outcome.code()).isZero();
            assertThat(provider.log()).containsExactly("client_credentials", "200");
        }
    }

    @Test
    void theUserSignsInAtThePageThatIsPrinted() throws IOException {
        try (var provider = new ScriptedProvider()) {
            var err = new ByteArrayOutputStream();
            var terminal =
                    new Terminal(new ByteArrayInputStream("{ a }".getBytes(UTF_8)), new ByteArrayOutputStream(), err);
            CompletableFuture<Integer> code =
                    CompletableFuture.supplyAsync(() -> new Cli(terminal, (target, headers) -> false)
                            .run(
                                    "run",
                                    "-",
                                    "--endpoint=" + provider.url("graphql"),
                                    "--oauth-client=" + ScriptedProvider.CLIENT,
                                    "--oauth-token-url=" + provider.url("token"),
                                    "--oauth-redirect-url=http://localhost/any/path",
                                    // A credential that is also a part of the page's address, which must still work.
                                    "--header=X-Api-Key: response_type",
                                    "--oauth-authorize-url=" + provider.url("authorize")));

            Conditions.await("the page is printed", () -> err.toString(UTF_8).matches("Sign in.*\nhttp.*\n"));
            ScriptedProvider.visit(
                    URI.create(err.toString(UTF_8).lines().toList().get(1)));

            assertThat(code.join()).isZero();
            assertThat(err.toString(UTF_8)).contains("%2Fany%2Fpath&");
            assertThat(provider.log()).containsExactly("authorization_code", "200");
        }
    }

    @Test
    void adviceAboutTheStatusGoesBesideTheResponse() throws IOException {
        String errors = "{\"errors\":[{\"message\":\"Slow down.\"}]}";
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(429, errors, "Retry-After: 30"))) {
            Outcome outcome = run(server.url());

            assertThat(outcome.code()).isEqualTo(1);
            assertThat(outcome.json()).isEqualTo(errors);
            assertThat(outcome.err()).endsWith("Try again later (Retry-After: 30).\n");
        }
    }

    @Test
    void theChosenProtocolIsTheOnlyOneTried() throws IOException {
        try (var server =
                ScriptedServer.replying(200, "text/event-stream", "data: " + OK + "\n\nevent: complete\n\n")) {
            assertThat(Outcome.withInput(
                            "subscription { a }", "run", "-", "--endpoint", server.url(), "--protocol=sse"))
                    .isEqualTo(new Outcome(0, OK + "\n", ""));
            assertThat(server.exchanges()).extracting(Exchange::target).containsExactly("POST /graphql");
        }
    }

    private static Outcome run(String url, String... options) {
        return with("{ a }", List.of("run", "-", "--endpoint", url), (Object[]) options);
    }

    private static Outcome with(String document, List<Object> arguments, Object... more) {
        return Outcome.withInput(
                document, Stream.concat(arguments.stream(), Stream.of(more)).toArray());
    }
}
