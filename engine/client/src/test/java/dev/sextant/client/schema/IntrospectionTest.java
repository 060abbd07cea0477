package dev.sextant.client.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.source.Source;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.Peer;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntrospectionTest {
    private static final String SDL = "type Query {\n  jar(old: Int @deprecated): [ID!]\n}\n";

    private final List<String> asked = new ArrayList<>();

    @Test
    void graphqlJavaTellsItsDeepestTypeWithinItsGoodFaithLimits() {
        assertTeahouse(Peer.graphqlJava());
    }

    @Test
    @Tag("interop")
    void yogaTellsItsDeepestType() {
        assertTeahouse(Peer.yoga());
    }

    @Test
    void aCurrentServerIsAskedOnce() {
        assertThat(sdlFrom(refusing(SDL, "nothing", ""))).isEqualTo(SDL);
        assertThat(asked).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"isRepeatable", "specifiedByURL", "isOneOf", "subscriptionType"})
    void onlyWhatTheServerNamesIsGivenUp(String field) {
        assertThat(sdlFrom(refusing(SDL, field, "Cannot query field \"" + field + "\".")))
                .isEqualTo(SDL);
        assertThat(asked).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"args", "inputFields"})
    void aServerWithoutDeprecatedInputsIsAskedWithoutThem(String field) {
        String refusal = "Unknown argument \"includeDeprecated\" on field \"" + field + "\".";

        assertThat(sdlFrom(refusing(SDL, field + "(", refusal))).isEqualTo("type Query {\n  jar: [ID!]\n}\n");
        assertThat(asked).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"args(", "isRepeatable"})
    void aServerThatMasksItsErrorsIsAskedForOlderEditions(String refused) {
        assertThat(sdlFrom(refusing(SDL, refused, "Invalid request."))).isEqualTo("type Query {\n  jar: [ID!]\n}\n");
    }

    @Test
    void aServerThatLimitsDepthIsAskedLessDeeply() {
        assertThat(sdlFrom(refusing(SDL, "ofType { kind name ".repeat(6), "The query is too deep.")))
                .isEqualTo(SDL);
    }

    @Test
    void aVeryDeepListTypeIsExact() {
        String deep = "type Query {\n  deep: " + "[".repeat(20) + "Int" + "!]".repeat(20) + "\n}\n";

        assertThat(sdlFrom(refusing(deep, "nothing", ""))).isEqualTo(deep);
    }

    @Test
    void introspectionThatIsOffIsSaidToBe() {
        assertThatThrownBy(() -> sdlFrom(refusing(SDL, "__schema", "Not allowed.")))
                .isInstanceOfSatisfying(ClientException.class, failure -> {
                    assertThat(failure.kind()).isEqualTo(ClientException.Kind.NO_INTROSPECTION);
                    assertThat(failure).hasMessage("The server does not answer introspection: \"Not allowed.\"");
                    assertThat(failure.advice()).contains("schema file");
                });
    }

    @Test
    void aSubgraphIsAskedForItsSdl() throws IOException {
        String service = Json.write(Map.of("data", Map.of("_service", Map.of("sdl", SDL))));
        try (var server = ScriptedServer.playing(exchange ->
                exchange.reply(200, exchange.body().contains("_service") ? service : errors("Not allowed.")))) {
            assertThat(sdlFrom(Adapters.remote(Endpoint.of(server.url())))).isEqualTo(SDL);
        }
    }

    @Test
    void aServerThatWantsCredentialsIsNotAskedAgain() throws IOException {
        try (var server = ScriptedServer.replying(401, "application/json", errors("Who?"))) {
            assertThatThrownBy(() -> sdlFrom(Adapters.remote(Endpoint.of(server.url()))))
                    .hasMessage("The server answered HTTP 401 when asked for its schema: \"Who?\"");
            assertThat(server.exchanges()).hasSize(1);
        }
    }

    @Test
    void interruptingClosesTheConnection() throws IOException {
        var hungUp = new AtomicBoolean();
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stall();
            hungUp.set(true);
        })) {
            var loading = new FutureTask<>(() -> sdlFrom(Adapters.remote(Endpoint.of(server.url()))));
            var thread = new Thread(loading);
            thread.start();
            Conditions.await("the request arrives", () -> !server.exchanges().isEmpty());

            thread.interrupt();

            assertThatThrownBy(loading::get).cause().hasMessage("Loading the schema was stopped.");
            Conditions.await("the server sees the connection close", hungUp::get);
        }
    }

    private static void assertTeahouse(Peer peer) {
        try (peer) {
            assertThat(sdlFrom(Adapters.remote(Endpoint.of(peer.url()))))
                    .contains("voxels: [[[[[Int!]!]!]!]!]!", "limit: Int @deprecated(reason: \"The list is short.\")");
        }
    }

    private static String sdlFrom(Adapter adapter) {
        return Schemas.toSdl(SchemaLoader.introspect(adapter).schema());
    }

    /** The embedded engine, playing a server that turns down every query with certain words in it. */
    private Adapter refusing(String sdl, String words, String message) {
        Adapter engine =
                Adapters.embedded(Schemas.fromSdl(List.of(Source.of(sdl))).orThrow());
        return (request, listener) -> {
            asked.add(request.document());
            if (!request.document().contains(words)) {
                return engine.send(request, listener);
            }
            listener.accept(new ResponseEvent.Received(Response.of(Body.of(errors(message)), Duration.ZERO)));
            listener.accept(new ResponseEvent.Completed());
            return () -> {};
        };
    }

    private static String errors(String message) {
        return Json.write(Map.of("errors", List.of(Map.of("message", message))));
    }
}
