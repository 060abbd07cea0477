package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpTransportTest {
    private static final String OK = "{\"data\":{\"a\":1}}";

    @Test
    void everyDigitSurvivesInBothDirections() throws IOException {
        String numbers = "{\"z\":9007199254740993,\"a\":1.00000000000000000007}";
        try (var server = ScriptedServer.replying(200, "application/json", "{\"data\":" + numbers + "}")) {
            Request request = Request.of("{ a }").withVariables(Json.parseObject(numbers));

            Response response = new Recording(Adapters.remote(Endpoint.of(server.url())), request).response();

            assertThat(Json.write(response.toMap().get("data"))).isEqualTo(numbers);
            Exchange sent = server.exchanges().get(0);
            assertThat(sent.body()).isEqualTo("{\"query\":\"{ a }\",\"variables\":" + numbers + "}");
            assertThat(sent.header("Content-Type")).isEqualTo("application/json");
            assertThat(sent.header("Accept")).isEqualTo("application/graphql-response+json, application/json;q=0.9");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "200,application/json",
        "294,application/graphql-response+json",
        "400,application/json",
        "422,application/graphql-response+json",
        "500,text/plain"
    })
    void aResponseCountsWhateverItsStatusAndMediaType(int status, String type) throws IOException {
        try (var server = ScriptedServer.replying(status, type, "{\"errors\":[{\"message\":\"No.\"}]}")) {
            Response response = Recording.of(server.url(), "{ a }").response();

            assertThat(response.status()).hasValue(status);
            assertThat(response.errors().get(0).message()).isEqualTo("No.");
        }
    }

    @Test
    void gzipIsDecodedAlsoWhenTheUserAskedForIt() throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.reply(200, gzip(OK.getBytes(UTF_8)), "Content-Encoding: gzip"))) {
            Endpoint plain = Endpoint.of(server.url());
            Endpoint asking = plain.withHeaders(List.of(Header.parse("Accept-Encoding: gzip, deflate, br, zstd")));

            assertThat(Recording.of(plain, "{ a }").story()).containsExactly(OK, "Completed");
            assertThat(Recording.of(asking, "{ a }").story()).containsExactly(OK, "Completed");
            assertThat(server.exchanges())
                    .extracting(exchange -> exchange.header("Accept-Encoding"))
                    .containsExactly("gzip", "gzip, deflate");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void deflateIsDecodedWithOrWithoutItsWrapper(boolean bare) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed, new Deflater(Deflater.DEFAULT_COMPRESSION, bare))) {
            out.write(OK.getBytes(UTF_8));
        }
        try (var server = ScriptedServer.playing(
                exchange -> exchange.reply(200, packed.toByteArray(), "Content-Encoding: deflate"))) {
            assertThat(Recording.of(server.url(), "{ a }").story()).containsExactly(OK, "Completed");
        }
    }

    @Test
    void aReplyThatIsNotCompressedAsItSaysIsExplained() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(200, OK, "Content-Encoding: gzip"))) {
            assertThat(Recording.of(server.url(), "{ a }").failure(ClientException.Kind.NOT_GRAPHQL))
                    .hasMessageContaining("cannot be decompressed");
        }
    }

    @Test
    void aDeclaredCharsetIsObeyed() throws IOException {
        String reply = "{\"data\":{\"a\":\"Tromsø\"}}";
        try (var server = ScriptedServer.playing(exchange ->
                exchange.reply(200, reply.getBytes(ISO_8859_1), "Content-Type: application/json;charset=ISO-8859-1"))) {
            assertThat(Recording.of(server.url(), "{ a }").story()).containsExactly(reply, "Completed");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 307, 308})
    void aRedirectKeepsMethodBodyAndHeaders(int status) throws IOException {
        try (var server = ScriptedServer.playing(exchange ->
                exchange.reply(exchange.target().endsWith("/") ? 200 : status, OK, "Location: /graphql/"))) {
            Endpoint endpoint = Endpoint.of(server.url()).withHeaders(List.of(Header.parse("X-Key: k")));

            assertThat(Recording.of(endpoint, "{ a }").response().status()).hasValue(200);
            Exchange second = server.exchanges().get(1);
            assertThat(List.of(second.target(), second.header("X-Key"), second.body()))
                    .containsExactly("POST /graphql/", "k", "{\"query\":\"{ a }\"}");
        }
    }

    @Test
    void seeOtherDoesNotSendTheMutationAgain() throws IOException {
        try (var server = ScriptedServer.playing(
                exchange -> exchange.reply(exchange.target().startsWith("GET") ? 200 : 303, OK, "Location: /result"))) {
            assertThat(Recording.of(server.url(), "mutation { a }").story()).containsExactly(OK, "Completed");
            assertThat(server.exchanges()).extracting(Exchange::target).containsExactly("POST /graphql", "GET /result");
        }
    }

    @Test
    void noHeaderOfTheUserFollowsToAnotherOrigin() throws IOException {
        try (var other = ScriptedServer.replying(401, "text/plain", "");
                var server = ScriptedServer.playing(exchange -> exchange.reply(307, "", "Location: " + other.url()))) {
            Endpoint endpoint = Endpoint.of(server.url())
                    .withHeaders(List.of(Header.parse("X-Key: k"), Header.parse("Authorization: Bearer t")));

            assertThat(Recording.of(endpoint, "{ a }").failure(Kind.REJECTED).advice())
                    .startsWith("You were redirected to this other origin, so your headers were left out.");
            Exchange arrived = other.exchanges().get(0);
            assertThat(arrived.header("X-Key") + arrived.header("Authorization"))
                    .isEmpty();
        }
    }

    @Test
    void aResponseTooLargeForMemoryIsReadFromDisk() throws IOException {
        String reply = "{\"data\":{\"a\":\"" + "x".repeat(33 << 20) + "\"},\"errors\":[{\"message\":\"Last.\"}]}";
        try (var server = ScriptedServer.replying(200, "application/json", reply)) {
            Response response = Recording.of(server.url(), "{ a }").response();

            assertThat(response.body().size()).isEqualTo(reply.length());
            assertThat(response.errors().get(0).message()).isEqualTo("Last.");
            assertThat(response.body().text().equals(reply)).isTrue();
        }
    }

    @Test
    void aResponseThatInflatesPastTheLimitIsRefused() throws IOException {
        byte[] member = gzip(" ".repeat(1 << 20).getBytes(UTF_8));
        var members = new ByteArrayOutputStream();
        for (int i = 0; i < 1_025; i++) {
            members.write(member);
        }
        try (var server = ScriptedServer.playing(
                exchange -> exchange.reply(200, members.toByteArray(), "Content-Encoding: gzip"))) {
            assertThat(Recording.of(server.url(), "{ a }").failure(Kind.TOO_LARGE))
                    .hasMessage("The response is larger than the limit of 1 GB.");
        }
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(content);
        }
        return zipped.toByteArray();
    }
}
