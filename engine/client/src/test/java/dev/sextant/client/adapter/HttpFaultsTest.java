package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.ResponseEvent;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpFaultsTest {
    private static final String HALF_A_REPLY = "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{\"data\":";

    @ParameterizedTest
    @ValueSource(strings = {"{ a }", "subscription { a }"})
    void aRefusedConnectionIsExplained(String document) {
        String url = ScriptedServer.closedUrl();

        assertThat(Recording.of(url, document).failure(Kind.UNREACHABLE).describe())
                .startsWith("Cannot connect to " + URI.create(url).getAuthority() + ": Connection refused")
                .endsWith("Check that the server is running, and that the host and port are right.");
    }

    @Test
    void aGraphQLResponseWithATellingStatusComesWithAdvice() throws IOException {
        String errors = "{\"errors\":[{\"message\":\"Slow down.\"}]}";
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(429, errors, "Retry-After: 30"))) {
            Recording recording = Recording.of(server.url(), "{ a }");

            assertThat(recording.story()).containsExactly("Advice", errors, "Completed");
            assertThat(recording.all(ResponseEvent.Advice.class).get(0).text())
                    .isEqualTo("The server's rate limit was reached. Try again later (Retry-After: 30).");
        }
    }

    @Test
    void aReplyCutAtAnyByteIsCutShort() throws IOException {
        String whole = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nb\r\n{\"data\":{}}\r\n0\r\n";
        var length = new AtomicInteger();
        try (var server = ScriptedServer.playing(exchange -> exchange.write(whole.substring(0, length.get())))) {
            for (; length.get() < whole.length(); length.incrementAndGet()) {
                Recording.of(server.url(), "mutation { a }").failure(Kind.CUT_SHORT);
            }
            assertThat(server.exchanges()).hasSize(whole.length());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | <!DOCTYPE html><title> Sign in </title> | NOT_GRAPHQL | an HTML page titled "Sign in", not a GraphQL response. | Check that the URL
            204 | ''                  | NOT_GRAPHQL | an empty body, not a GraphQL response.                       | Check that the URL
            200 | [1]                 | NOT_GRAPHQL | something other than a GraphQL response: [1]                 | Check that the URL
            200 | {"data":[1]}        | NOT_GRAPHQL | something other than a GraphQL response: {"data":[1]}        | Check that the URL
            401 | {"message":"Who?"}  | REJECTED    | something other than a GraphQL response: {"message":"Who?"}  | The server requires credentials.
            500 | {"data":null}       | REJECTED    | something other than a GraphQL response: {"data":null}       | The server, or a gateway
            """)
    void aReplyThatIsNotGraphQLIsNamed(int status, String body, Kind kind, String words, String advice)
            throws IOException {
        try (var server = ScriptedServer.replying(status, "text/html", body)) {
            ClientException failure =
                    Recording.of(server.url() + "?key=secret", "{ a }").failure(kind);

            assertThat(failure.getMessage().lines().findFirst())
                    .hasValue(server.url() + " answered HTTP " + status + " with " + words);
            assertThat(failure.advice()).startsWith(advice);
        }
    }

    @Test
    void aRateLimitTellsWhenToComeBack() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(429, "\u001b[2JSlow", "Retry-After: 30"))) {
            assertThat(Recording.of(server.url(), "{ a }")
                            .failure(Kind.REJECTED)
                            .describe())
                    .contains("(Retry-After: 30)")
                    .doesNotContain("\u001b");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', CUT_SHORT",
        "'HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{', CUT_SHORT",
        "'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n{\r\n', CUT_SHORT",
        "'HTTP/1.1 503 Busy\r\nRetry-After: 0\r\nContent-Length: 0\r\n\r\n', UNAVAILABLE",
        "'HTTP/1.1 408 Late\r\nContent-Length: 0\r\n\r\n', REJECTED",
        "'SSH-2.0-Other\r\n', NOT_GRAPHQL"
    })
    void aMutationIsNeverSentTwice(String reply, Kind kind) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.write(reply))) {
            Recording.of(server.url(), "mutation { a }").failure(kind);

            assertThat(server.exchanges()).hasSize(1);
        }
    }

    @Test
    void theDeadlineCoversTheBody() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.write(HALF_A_REPLY);
            exchange.stall();
        })) {
            Endpoint endpoint = Endpoint.of(server.url()).withTimeout(Duration.ofMillis(500));

            assertThat(Recording.of(endpoint, "{ a }").failure(Kind.TIMED_OUT))
                    .hasMessage("Timed out: " + server.url() + " gave no complete response within 0.5 s.");
        }
    }

    @Test
    void cancellingClosesTheConnection() throws IOException {
        var hungUp = new AtomicBoolean();
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.write(HALF_A_REPLY);
            exchange.stall();
            hungUp.set(true);
        })) {
            Recording running = Recording.of(server.url(), "{ a }");
            Conditions.await("the request arrives", () -> !server.exchanges().isEmpty());

            assertThat(running.cancel().story()).containsExactly("Cancelled");
            Conditions.await("the server sees the connection close", hungUp::get);
        }
    }

    @Test
    void endlessRedirectsEnd() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(302, "", "Location: /graphql"))) {
            assertThat(Recording.of(server.url(), "{ a }").failure(Kind.REJECTED))
                    .hasMessage(server.url() + " redirects more than 10 times.");
        }
    }

    @ParameterizedTest
    @CsvSource({"302, /graphql, 1", "307, /graphql#top, 1", "301, /graphql?k=key, 1", "308, /other, 2"})
    void aMutationIsNeverPostedTwiceToOneUrl(int status, String location, int posts) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(
                status, "", "Location: " + (exchange.target().contains("other") ? "/graphql" : location)))) {
            Endpoint endpoint = Endpoint.of(server.url()).withAuth(new Auth.ApiKey("k", "key", true));

            assertThat(Recording.of(endpoint, "mutation { a }").failure(Kind.REJECTED))
                    .hasMessageEndingWith(
                            " redirects to " + server.url() + ", where the mutation has been posted already.");
            assertThat(server.exchanges()).hasSize(posts);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 300000", "1, 262200", "3000, 100"})
    void headersPastTheLimitAreNamed(int count, int length) throws IOException {
        String headers =
                ("X-Long: " + "x".repeat(length) + "\r\n").repeat(count).strip();
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(200, "{\"data\":{}}", headers))) {
            assertThat(Recording.of(server.url(), "{ a }").failure(Kind.TOO_LARGE))
                    .hasMessage("The headers of the response from " + server.authority()
                            + " are larger than the limit of 256 kB.");
        }
    }

    @Test
    void nestingPastTheLimitIsRefused() throws IOException {
        String deep = "{\"data\":{\"a\":" + "[".repeat(1_000) + "]".repeat(1_000) + "}}";
        try (var server = ScriptedServer.replying(200, "application/json", deep)) {
            assertThat(Recording.of(server.url(), "{ a }").failure(Kind.TOO_LARGE))
                    .hasMessageEndingWith("The nesting is deeper than the limit of 1,000 levels.");
        }
    }
}
