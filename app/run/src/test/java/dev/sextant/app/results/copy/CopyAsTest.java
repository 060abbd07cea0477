package dev.sextant.app.results.copy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Auth;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.Route;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.Tls;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.json.Json;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the copied texts in a real shell and in Node, and compares what the server gets with what Sextant sends. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CopyAsTest {
    private static final String AWKWARD = "it's \"$HOME\" `id` $(id) \\n \\ ! & + %41 @file\n\tÆ😀 \u2028";
    private static final Request REQUEST = Request.of("# it's\nquery Q($a: String) { a(x: $a, y: \"\\\"'\") }")
            .withOperationName("Q")
            .withVariables(Map.of("a", AWKWARD, "n", 9007199254740993L))
            .withExtensions(Map.of("client", "x"));

    @TempDir
    Path folder;

    private ScriptedServer server;
    private Endpoint endpoint;

    @BeforeEach
    void serve() {
        server = ScriptedServer.replying(200, "application/json", "{\"data\":{}}");
        endpoint = Endpoint.of(server.url() + "?tenant=a'b&list[]=1")
                .withHeaders(List.of(new Header("X-Note", "it's $HOME `id`"), new Header("X-Empty", "")))
                .withExtensions(Map.of("trace", true))
                .withAuth(new Auth.Basic("ann", "p'wørd"));
    }

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    @Test
    void curlPostsWhatSextantPosts() throws Exception {
        compare("sh", CurlWriter.of(endpoint, REQUEST, CredentialMasking.INCLUDED), REQUEST);
    }

    @Test
    void curlAsksByGetWhereSextantDoes() throws Exception {
        endpoint = endpoint.withQueriesByGet(true);

        assertThat(compare("sh", CurlWriter.of(endpoint, REQUEST, CredentialMasking.INCLUDED), REQUEST)
                        .target())
                .startsWith("GET ");
    }

    @Test
    void aBodyTooLongForAnArgumentGoesByStandardInput() throws Exception {
        Request large = REQUEST.withVariables(Map.of("a", (AWKWARD + "\nJSON\n").repeat(5_000)));

        compare("sh", CurlWriter.of(endpoint, large, CredentialMasking.INCLUDED), large);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { ... @defer { a } } | AUTO      |
            { a @stream }        | AUTO      | application/json
            { a @stream }        | AUTO      | multipart/mixed
            subscription { a }   | MULTIPART |
            subscription { a }   | SSE       | application/json
            """)
    void aCopyAsksForTheStreamThatSextantAsksFor(String document, SubscriptionProtocol protocol, String typed)
            throws Exception {
        endpoint = endpoint.withProtocol(protocol)
                .withHeaders(typed == null ? List.of() : List.of(new Header("accept", typed)));
        Request request = Request.of(document);
        Adapters.remote(endpoint).fetch(request).join();
        String sent = server.exchanges().get(0).header("Accept");

        assertThat(run("sh", CurlWriter.of(endpoint, request, CredentialMasking.INCLUDED))
                        .header("Accept"))
                .isEqualTo(sent);
        assertThat(FetchWriter.of(endpoint, request, CredentialMasking.INCLUDED))
                .contains(Json.write(sent));
    }

    @Test
    void curlUploadsFiles() throws Exception {
        assertUploaded(run("sh", CurlWriter.of(endpoint, upload(), CredentialMasking.INCLUDED)));
    }

    @Test
    void curlGoesThroughTheProxy() throws Exception {
        Endpoint behind =
                Endpoint.of(ScriptedServer.closedUrl()).withRoute(new Route.Via(server.authority(), "ann", "s3", ""));

        Exchange got = run("sh", CurlWriter.of(behind, REQUEST, CredentialMasking.INCLUDED));

        assertThat(got.target()).isEqualTo("POST " + behind.url());
        assertThat(got.header("Proxy-Authorization")).isEqualTo("Basic YW5uOnMz");
    }

    @Test
    @Tag("interop")
    void fetchSendsWhatSextantSends() throws Exception {
        compare("node", FetchWriter.of(endpoint, REQUEST, CredentialMasking.INCLUDED), REQUEST);
        Request small = REQUEST.withVariables(Map.of("a", AWKWARD));
        compare("node", FetchWriter.of(endpoint, small, CredentialMasking.INCLUDED), small);
        assertUploaded(run("node", FetchWriter.of(endpoint, upload(), CredentialMasking.INCLUDED)));
        endpoint = endpoint.withQueriesByGet(true);
        compare("node", FetchWriter.of(endpoint, REQUEST, CredentialMasking.INCLUDED), REQUEST);
    }

    @Test
    void credentialsArePlaceholdersWhereverTheyAre() {
        Endpoint guarded = Endpoint.of("https://example.com/graphql?api_key=s3cret&v=2")
                .withHeaders(List.of(new Header("Cookie", "id=s3cret"), new Header("X-Tenant", "a-hidden value")))
                .withTls(
                        new Tls(List.of(Path.of("ca.pem")), new Tls.Identity(Path.of("me.p12"), null, "s3cret"), false))
                .withRoute(new Route.Via("http://ann:s3cret@proxy:8080", "bob", "s3cret", ""));
        Request login = Request.of("mutation { a }")
                .withVariables(Map.of("in", Map.of("password", "s3cret", "note", "hidden value")));
        CredentialMasking hiding = CredentialMasking.hiding(Set.of("hidden value"));
        List<Auth> ways = List.of(
                new Auth.Bearer("s3cret"),
                new Auth.Basic("ann", "s3cret"),
                new Auth.ApiKey("k", "s3cret", true),
                new Auth.ApiKey("k", "s3cret", false));

        for (Auth auth : ways) {
            assertThat(List.of(
                            CurlWriter.of(guarded.withAuth(auth), login, hiding),
                            FetchWriter.of(guarded.withAuth(auth), login, hiding),
                            FetchWriter.body(login, hiding)))
                    .allSatisfy(text -> assertThat(text)
                            .contains("<password>", "<secret>")
                            .doesNotContain("s3cret", "hidden", "YW5u"));
        }
        assertThat(CurlWriter.of(
                        guarded.withAuth(new Auth.AwsSignature("s3cret", "s3cret", "s3cret", "eu-north-1", "appsync")),
                        login,
                        hiding))
                .contains(
                        "--aws-sigv4 'aws:amz:eu-north-1:appsync'",
                        "&v=2",
                        "--cacert 'ca.pem'",
                        "--cert-type 'P12'",
                        "--insecure")
                .doesNotContain("s3cret");
    }

    private Request upload() throws IOException {
        Path file = Files.writeString(folder.resolve("it's; a, b.txt"), "the content");
        return Request.of("mutation($in: In) { a(in: $in) }").withFiles(Map.of("in.photos.1", file));
    }

    private static void assertUploaded(Exchange got) {
        assertThat(got.header("Content-Type")).startsWith("multipart/form-data");
        assertThat(got.body())
                .containsSubsequence(
                        "\"variables\":{\"in\":{\"photos\":[null,null]}}",
                        "{\"0\":[\"variables.in.photos.1\"]}",
                        "filename=\"it's; a, b.txt\"",
                        "the content");
    }

    private Exchange compare(String program, String text, Request request) throws Exception {
        Exchange copied = run(program, text);
        Adapters.remote(endpoint).fetch(request).join();
        Exchange sent = last();

        assertThat(partsOf(copied.target())).isEqualTo(partsOf(sent.target()));
        assertThat(Json.parse(copied.body().isEmpty() ? "null" : copied.body()))
                .isEqualTo(Json.parse(sent.body().isEmpty() ? "null" : sent.body()));
        for (String header : List.of("Authorization", "X-Note", "X-Empty")) {
            assertThat(copied.header(header)).isEqualTo(sent.header(header));
        }
        return copied;
    }

    private static List<String> partsOf(String target) {
        return Stream.of(target.split("[?&]"))
                .map(part -> URLDecoder.decode(part, UTF_8))
                .sorted()
                .toList();
    }

    private Exchange run(String program, String text) throws Exception {
        Path script = Files.writeString(folder.resolve("copied.mjs"), text);
        ProcessBuilder builder = new ProcessBuilder(program, script.toString())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        Process process = builder.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
                .as(Files.readString(folder.resolve("err")))
                .isEqualTo("{\"data\":{}}");
        assertThat(process.waitFor()).isZero();
        return last();
    }

    private Exchange last() {
        return server.exchanges().get(server.exchanges().size() - 1);
    }
}
