package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Conditions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Thread server = new Thread();

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws InterruptedException {
        server.interrupt();
        server.join();
    }

    @Test
    void itServesWhatRunGivesAndFollowsTheFileButNotIntoAnError() throws IOException {
        Path schema = Files.writeString(folder.resolve("schema.graphql"), "type Query { email: String }");
        String url = serve("--schema", schema.toString(), "--seed", "7");
        assertThat(run("{ email }", url))
                .isEqualTo(Outcome.withInput("{ email }", "run", "-", "--schema", schema, "--seed", 7));

        Files.writeString(schema, "type Query { email: String  city: String }");
        Conditions.await("the reload", () -> err.toString(UTF_8).equals("Reloaded schema.graphql.\n"));
        assertThat(run("{ city }", url).code()).isZero();

        Files.writeString(schema, "type Query { city: }");
        Conditions.await(
                "the complaint", () -> err.toString(UTF_8).endsWith("The last good schema is still being served.\n"));
        assertThat(err.toString(UTF_8)).contains("schema.graphql:1:20");
        assertThat(run("{ city }", url).code()).isZero();
        assertThat(out.toString(UTF_8)).hasLineCount(1);
    }

    @Test
    void aNewFileInAFolderOfSchemasIsPickedUp() throws IOException {
        Files.writeString(folder.resolve("a.graphql"), "type Query { a: Int }");
        String url = serve("--schema", folder.toString());

        Files.writeString(folder.resolve("b.graphql"), "extend type Query { b: Int }");

        Conditions.await("the new field", () -> run("{ b }", url).code() == 0);
    }

    @Test
    void anEnvironmentShapesTheDataOfServeAndOfRun() throws IOException {
        Path schema =
                Files.writeString(folder.resolve("schema.graphql"), "type Query { city: String  n: Int  down: Int }");
        Path query = Files.writeString(folder.resolve("q.graphql"), "{ city n down }");
        Files.writeString(folder.resolve("sextant.yaml"), """
                version: 1
                environments:
                  offline:
                    schema: schema.graphql
                    mock:
                      seed: 4
                      values:
                        Query.city: Bergen
                      failures:
                        Query.down: Gone fishing.
                  faulty:
                    schema: schema.graphql
                    mock: {nulls: 30}
                """);

        Outcome served = run("{ city n down }", serve("--schema", schema.toString(), "--env", "offline"));

        assertThat(served.json()).contains("\"city\":\"Bergen\"", "\"message\":\"Gone fishing.\"");
        assertThat(Outcome.of("run", query, "--env", "offline")).isEqualTo(served);
        assertThat(Outcome.of("run", query, "--env", "offline", "--seed", 4)).isEqualTo(served);
        assertThat(Outcome.of("run", query, "--env", "offline", "--seed", 0)).isNotEqualTo(served);
        assertThat(Outcome.of("run", query, "--env", "faulty"))
                .isEqualTo(Outcome.failure("The setting mock.nulls must be a fraction from 0 to 1."));
    }

    @Test
    void theSampleTicks() {
        String url = serve("--schema", "sample");

        assertThat(Outcome.withInput(
                                "subscription { tide { metres } }", "run", "-", "--endpoint", url, "--max-events", 2)
                        .out())
                .matches("(\\{\"data\":\\{\"tide\":.*\n){2}");
    }

    @Test
    void withoutASchemaOrAPortItDoesNotStart() throws IOException {
        assertThat(Outcome.of("serve", "--schema", folder.resolve("gone.graphql"))
                        .code())
                .isEqualTo(2);
        assertThat(Outcome.of("serve", "--schema", "sample", "--port", 70_000).err())
                .startsWith("sextant: 70000 is not a port.");
    }

    private String serve(String... options) {
        String[] arguments = Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                .toArray(String[]::new);
        server = new Thread(
                () -> new Cli(new Terminal(InputStream.nullInputStream(), out, err), (target, headers) -> false)
                        .run(arguments));
        server.start();
        Conditions.await("the server's line", () -> out.toString(UTF_8).endsWith("\n"));
        assertThat(out.toString(UTF_8)).matches("Serving at http://127\\.0\\.0\\.1:\\d+/graphql\n");
        return out.toString(UTF_8).substring("Serving at ".length()).strip();
    }

    private static Outcome run(String document, String url) {
        return Outcome.withInput(document, "run", "-", "--endpoint", url);
    }
}
