package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.json.Json;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Introspection;
import dev.sextant.peers.ChildJvm;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command knows the project that it is run in. */
class ProjectCommandsTest {
    private static final String SCHEMA =
            "type Query { orders(first: Int!): [Order!]! } type Order { id: ID!, total: Int! }";

    private final Path folder;
    private final Path temporary;

    ProjectCommandsTest(@TempDir Path temporary) throws IOException {
        this.temporary = temporary;
        folder = Files.createDirectory(temporary.resolve("shop")).toRealPath();
        write("schema.graphql", SCHEMA);
        write(".graphqlrc.yml", "schema: schema.graphql\ndocuments: src/**/!(*.generated).graphql");
        write("src/parts.graphql", "fragment Line on Order { id }");
        write("src/parts.generated.graphql", "fragment Line on Order { gone }");
    }

    @Test
    void checkOfOneFileHasTheProjectsSchemaAndTheFragmentsOfItsDocuments() throws IOException {
        Path file = write("src/deep/recent.graphql", "{ orders(first: 1) { ...Line } }");

        assertThat(Outcome.of("check", file)).isEqualTo(new Outcome(0, "", "Checked 1 file: 0 errors, 0 warnings.\n"));
        assertThat(Outcome.of("check", folder).err())
                .isEqualTo(
                        "Skipped 1 file that the project's documents leave out.\nChecked 2 files: 0 errors, 0 warnings.\n");
    }

    @Test
    void anImportWinsOverTheProjectAndNeedsNone() throws IOException {
        Path inside = write(
                "src/a.graphql",
                "#import \"../../own/money.graphql\"\n#import './gone.graphql'\n{ orders(first: 1) { ...Line } }");
        Path alone =
                write("../own/a.graphql", "# import Line from \"./money.graphql\"\n{ orders(first: 1) { ...Line } }");
        write("../own/money.graphql", "#import \"./total.graphql\"\nfragment Line on Order { ...Total }");
        write("../own/total.graphql", "#import \"./money.graphql\"\nfragment Total on Order { total }");

        assertThat(Outcome.of("check", "--schema", folder.resolve("schema.graphql"), alone)
                        .code())
                .isZero();
        assertThat(Outcome.of("run", alone, "--schema", folder.resolve("schema.graphql"))
                        .out())
                .contains("total");
        assertThat(Outcome.of("run", inside, "--env", "default").out())
                .contains("total")
                .doesNotContain("\"id\"");
        assertThat(Outcome.of("check", "--env", "default", inside).out())
                .startsWith(inside + ":2:1: warning: Cannot read");
    }

    @Test
    void variablesThatDoNotFitAreAWarningInTheirOwnFile() throws IOException {
        Path file = write("src/a.graphql", "query A($n: Int!) { orders(first: $n) { id } }");
        Path variables = write("src/a.variables.json", "{\"n\": \"many\"}");

        Outcome outcome = Outcome.of("check", file);
        assertThat(outcome.code()).isZero();
        assertThat(outcome.out())
                .startsWith(variables + ":1:7: warning: \"$n\" of type \"Int!\" cannot take this value.");

        write("src/a.variables.json", "{\"n\": \"{{pageSize}}\"}");
        assertThat(Outcome.of("check", file).out()).isEmpty();
        write("src/a.variables.json", "{\"n\" 1}");
        assertThat(Outcome.of("check", file).out()).startsWith(variables + ":1:6: warning: ");
    }

    @Test
    void withNoPathEachProjectsDocumentsAreCheckedAgainstItsOwnSchemaAndFragments() throws Exception {
        write(".graphqlrc.yml", """
            projects:
              shop: {schema: schema.graphql, documents: src/*.graphql, exclude: "**/*.generated.*"}
              blog: {schema: blog/schema.graphql, documents: blog/**/*.graphql}
            """);
        write("src/a.graphql", "{ orders(first: 1) { ...Line } }");
        write("blog/schema.graphql", "type Query { post: Post } type Post { title: String }");
        write("blog/a.graphql", "{ post { ...Line } orders }");
        write("blog/line.graphql", "fragment Line on Post { title }");

        Outcome all = inFolder("blog", "check");
        assertThat(all.out()).startsWith("a.graphql:1:20: error: Type \"Query\" has no field \"orders\".");
        assertThat(all.err()).isEqualTo("Checked 4 files: 1 error, 0 warnings.\n");
        assertThat(inFolder("", "check", "--env", "shop"))
                .isEqualTo(new Outcome(0, "", "Checked 2 files: 0 errors, 0 warnings.\n"));
    }

    @Test
    void aProjectWithoutSchemaFilesOrWithSeveralSaysWhatToGive() throws IOException {
        Path file = write("src/a.graphql", "{ a }");
        write(".graphqlrc.yml", "schema: https://shop.test/graphql");
        assertThat(Outcome.of("check", file))
                .isEqualTo(Outcome.failure(
                        "The project in " + folder + " names no schema files.",
                        "Give --schema SOURCE, or --env NAME."));

        write("sextant.yaml", "environments: {a: {schema: a.graphqls}, b: {schema: b.graphqls}}");
        assertThat(Outcome.of("check", file).err()).contains("has different schemas for a, b.");
    }

    @Test
    void anEnvironmentIsASourceWithItsCredentialsFromDotEnv() throws Exception {
        String introspection = Json.write(
                Map.of("data", Introspection.of(Schemas.fromSdl(SCHEMA).orThrow())));
        try (ScriptedServer server = ScriptedServer.replying(200, "application/json", introspection)) {
            write(".graphqlrc.yml", "schema:\n  - ${SHOP_URL}:\n      headers: {X-Key: \"${SHOP_KEY}\"}");
            write(".env", "SHOP_URL=" + server.url() + "\nSHOP_KEY='from the file'");

            assertThat(inFolder("src", "schema", "--env", "default").out()).contains("total: Int!");
            assertThat(inFolder("", "diff", "schema.graphql", "env:default").err())
                    .isEqualTo("The schemas are the same.\n");
            assertThat(server.exchanges())
                    .extracting(each -> each.header("X-Key"))
                    .containsOnly("from the file");

            write("env:default", "type Query { file: Int }");
            assertThat(inFolder("", "schema", "env:default").out()).contains("file: Int");
        }
    }

    @Test
    void aRevisionIsASource() throws Exception {
        write("api/a.graphqls", "type Query { a: Int }");
        write("api/b.graphqls", "extend type Query { b: Int }");
        for (String command : List.of(
                "init -q",
                "add .",
                "-c user.name=n -c user.email=n@example.com -c commit.gpgsign=false commit -qm first")) {
            assertThat(new ProcessBuilder(("git " + command).split(" "))
                            .directory(folder.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        }
        write("schema.graphql", SCHEMA.replace(", total: Int!", ""));

        assertThat(inFolder("", "diff", "git:HEAD:schema.graphql", "schema.graphql")
                        .out())
                .isEqualTo("breaking: Field Order.total was removed.\n");
        assertThat(sdlOf("git:HEAD:api", "src")).isEqualTo("type Query {\n  a: Int\n  b: Int\n}\n");
        assertThat(sdlOf("git:HEAD:a.graphqls", "api")).isEqualTo("type Query {\n  a: Int\n}\n");
        assertThatThrownBy(() -> sdlOf("git:HEAD:gone.graphql", ""))
                .hasMessage("Cannot read git:HEAD:gone.graphql: that revision has no such file or folder.");
        assertThatThrownBy(() -> sdlOf("git:nowhere:api", ""))
                .hasMessageStartingWith("Cannot read git:nowhere:api: git says: ");
        assertThatThrownBy(() -> sdlOf("git:--help:api", ""))
                .hasMessageEndingWith("a revision cannot start with a hyphen.");
    }

    @Test
    void diffFollowsOperationsIntoTheFragmentsThatRunWouldSend() throws IOException {
        Path shared = write("src/orders/shared.graphql", "{ orders(first: 1) { ...Line } }");
        Path importing = write(
                "src/orders/importing.graphql", "#import '../../own/line.graphql'\n{ orders(first: 1) { ...Line } }");
        write("own/line.graphql", "fragment Line on Order { total }");
        Path next = write("../next.graphql", SCHEMA.replace("id: ID!, total: Int!", "key: ID!"));

        assertThat(Outcome.of("diff", folder.resolve("schema.graphql"), next, "--operations", shared.getParent())
                        .out()
                        .lines())
                .containsExactly(
                        "breaking: Field Order.id was removed.",
                        "  breaks " + shared + ", through src/parts.graphql:1:26",
                        "breaking: Field Order.total was removed.",
                        "  breaks " + importing + ", through own/line.graphql:1:26",
                        "safe: Field Order.key was added.");
    }

    @Test
    void diffFindsItsEnvironmentsFromTheOperations() {
        assertThat(Outcome.of("diff", "env:default", folder.resolve("schema.graphql"), "--operations", folder))
                .isEqualTo(new Outcome(0, "", "The schemas are the same.\n"));
    }

    @Test
    void runWarnsOfAPlaceholderInGraphQlTextAndOfAnImportThatItCannotRead() throws IOException {
        write("schema.graphql", SCHEMA + " extend type Query { order(id: ID): Order }");
        Path file = write("src/a.graphql", "#import './gone.graphql'\n{ order(id: \"{{orderId}}\") { ...Line } }");

        Outcome outcome = Outcome.of("run", file, "--env", "default");

        assertThat(outcome.code()).isZero();
        assertThat(outcome.err().lines())
                .containsExactly(
                        file + ":1:1: warning: Cannot read " + file.resolveSibling("gone.graphql")
                                + ": there is no such file or folder.",
                        file + ":2:13: warning: {{orderId}} is sent as it is: placeholders are filled in variables,"
                                + " not in GraphQL text. Turn the value into a variable.");
    }

    @Test
    void checkSaysOnceWhyAConfigurationIsNotRead() throws IOException {
        Files.delete(folder.resolve(".graphqlrc.yml"));
        write("graphql.config.js", "module.exports = { schema: find() }");

        assertThat(Outcome.of("check", folder).err()).containsOnlyOnce("graphql.config.js:1:28: ");
        assertThat(Outcome.of("check", write("src/a.graphql", "{ a }")).err())
                .containsOnlyOnce("graphql.config.js:1:28: ");
    }

    private String sdlOf(String source, String from) {
        return Schemas.toSdl(LoadedApi.open(SchemaSource.GitRevision.parse(source, folder.resolve(from)))
                .schema());
    }

    private Outcome inFolder(String name, Object... arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(ChildJvm.command(temporary, CommandMain.class, arguments))
                .directory(folder.resolve(name).toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
