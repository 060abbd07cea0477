package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Auth;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AuthTest {
    private static final String OK = "{\"data\":{\"a\":1}}";

    static Stream<Object[]> kinds() {
        return Stream.of(
                new Object[] {new Auth.Bearer("planted-token"), "Authorization", "Bearer planted-token"},
                new Object[] {new Auth.Basic("åsa", "planted:"), "Authorization", "Basic w6VzYTpwbGFudGVkOg=="},
                new Object[] {new Auth.ApiKey("X-Door", "planted", false), "X-Door", "planted"});
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void credentialsReplaceTheHeaderOnEveryRequestAndAreMasked(Auth auth, String name, String value)
            throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            Endpoint endpoint =
                    Endpoint.of(server.url()).withAuth(auth).withHeaders(List.of(new Header(name, "typed")));

            Recording.of(endpoint, "{ a }").response();
            Recording subscription = Recording.of(endpoint, "subscription { a }");

            assertThat(subscription.traced(WireEvent.class).toString() + auth)
                    .doesNotContain("planted", "w6Vz")
                    .contains(name + ": ");
            assertThat(server.exchanges())
                    .extracting(exchange -> exchange.header(name))
                    .containsExactly(value, value, value);
        }
    }

    @Test
    void aKeyInTheQueryIsEncodedAndStaysAtItsOrigin() throws IOException {
        try (var other = ScriptedServer.replying(200, "application/json", OK);
                var server = ScriptedServer.playing(
                        exchange -> exchange.reply(307, "", "Location: " + other.url(), "Set-Cookie: id=7"))) {
            Recording recording =
                    Recording.of(Endpoint.of(server.url()).withAuth(new Auth.ApiKey("k", "a&b=c", true)), "{ a }");

            assertThat(recording.traced(WireEvent.Started.class))
                    .extracting(WireEvent.Started::url)
                    .containsExactly(server.url() + "?k=••••••", other.url());
            assertThat(server.exchanges().get(0).target()).isEqualTo("POST /graphql?k=a%26b%3Dc");
            assertThat(other.exchanges().get(0).headers()).doesNotContainKey("Cookie");
        }
    }

    @Test
    void aTokenWithALineBreakIsRefusedAndNotRepeated() {
        Endpoint endpoint = Endpoint.of(ScriptedServer.closedUrl()).withAuth(new Auth.Bearer("planted\r\nX-Admin: 1"));

        assertThat(Recording.of(endpoint, "{ a }").failure(Kind.INVALID_INPUT))
                .hasMessage("The value of the header Authorization holds a line break.");
    }

    @ParameterizedTest
    @CsvSource({"false, ''", "true, ''", "false, temporary/+="})
    void anAwsSignatureIsTheOneThatTheServerComputes(boolean byGet, String sessionToken) throws IOException {
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            Endpoint endpoint =
                    Endpoint.of(server.url()).withQueriesByGet(byGet).withAuth(AwsCheck.keys(sessionToken));

            Recording.of(endpoint, "{ a(s: \"é + *~\") }").response();

            Exchange sent = server.exchanges().get(0);
            assertThat(sent.header("Authorization"))
                    .isEqualTo(AwsCheck.expected(sent.target(), sent.headers(), sent.body()));
            assertThat(sent.header("X-Amz-Security-Token")).isEqualTo(sessionToken);
        }
    }

    @Test
    void anAwsSignatureCoversAnUpload(@TempDir Path folder) throws IOException {
        Request request = Request.of("mutation { a }")
                .withFiles(Map.of("file", Files.writeString(folder.resolve("a.txt"), "text")));
        try (var server = ScriptedServer.replying(200, "application/json", OK)) {
            new Recording(Adapters.remote(Endpoint.of(server.url()).withAuth(AwsCheck.keys(""))), request).response();

            Exchange sent = server.exchanges().get(0);
            assertThat(sent.header("Authorization"))
                    .isEqualTo(AwsCheck.expected(sent.target(), sent.headers(), sent.body()));
        }
    }
}
