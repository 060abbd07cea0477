package dev.sextant.app.project.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.Header;
import dev.sextant.core.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphQlConfigTest {
    private static final String TYPESCRIPT = """
        import type { IGraphQLConfig } from 'graphql-config'
        require('dotenv').config() // Isn't run.
        const documents = ["src/**/*.graphql", /* and */ `lib/*.gql`,] as const
        const config: IGraphQLConfig = {
          schema: { 'https://shop.test/graphql': { headers: { Authorization: `Bearer ${process.env.TOKEN}`, "X-Env": process.env.STAGE ?? 'dev' } } },
          documents,
          extensions: { codegen: { hooks: [() => { run(1, 2) }], ...more } },
        }
        export default config
        """;

    @TempDir
    Path folder;

    @Test
    void aLiteralInTypeScriptIsReadWithoutRunningIt() throws IOException {
        ProjectConfig workspace = open("graphql.config.ts", TYPESCRIPT);

        assertThat(workspace.configWarnings()).isEmpty();
        assertThat(workspace.sextantYaml().tree().text()).isEqualTo("""
            {"version":1,"documents":["src/**/*.graphql","lib/*.gql"],"environments":{"default":{"endpoint":"https://shop.test/graphql",\
            "headers":{"Authorization":"Bearer {{env.TOKEN}}","X-Env":"{{env.STAGE:dev}}"}}}}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[process.env.URL]", "[process.env.URL as string]", "[`${process.env.URL}`]", "[url]"})
    void anEndpointThatIsAKeyMayComeFromAnEnvironmentVariable(String key) throws IOException {
        ProjectConfig workspace = open(
                "graphql.config.ts",
                "const url = process.env.URL!\nexport default { schema: [{ " + key + ": { headers: { A: 'b' } } }] }");

        assertThat(workspace.sextantYaml().tree().text()).isEqualTo("""
            {"version":1,"environments":{"default":{"endpoint":"{{env.URL}}","headers":{"A":"b"}}}}""");
    }

    @Test
    void aKeyThatOnlyRunningTheFileWouldGiveIsReported() throws IOException {
        assertThat(open("graphql.config.js", "module.exports = { schema: { [find()]: {} } }")
                        .configWarnings())
                .singleElement()
                .asString()
                .startsWith("graphql.config.js:1:30: ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module.exports = { schema: 'a.graphql' }",
                "'use strict';\nconst schema = \"a.graphql\";\nmodule.exports = { schema, };",
                "export default { \"schema\": ['a.graphql'] } satisfies IGraphQLConfig;"
            })
    void theUsualWaysToExportAreKnown(String text) throws IOException {
        assertThat(open(".graphqlrc.js", text).environment("default").schema()).containsExactly("a.graphql");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        module.exports = { schema: path.join(a, 'b') }                | 1:28
        module.exports = { schema: 'a' + b }                          | 1:28
        module.exports = { schema: `${root}/a.graphql` }              | 1:28
        module.exports = { ...base, schema: 'a' }                     | 1:20
        module.exports = { projects: { a: { documents: [...all] } } } | 1:49
        const c = { schema: 'a' }; c.schema = 'b'; export default c   | 1:59
        const a = a; export default a                                 | 1:11
        exports.schema = 'a'                                          | 1:1
        """)
    void whatIsMoreThanALiteralIsNamedAndNothingIsGuessed(String text, String place) throws IOException {
        ProjectConfig workspace = open("graphql.config.js", text);

        assertThat(workspace.configured()).isFalse();
        assertThat(workspace.configWarnings())
                .singleElement()
                .asString()
                .startsWith("graphql.config.js:" + place + ": The file is not read");
    }

    @Test
    void noCutOrGapInAFileStopsTheReader() {
        for (int at = 0; at < TYPESCRIPT.length(); at++) {
            for (String text :
                    List.of(TYPESCRIPT.substring(0, at), TYPESCRIPT.substring(0, at) + TYPESCRIPT.substring(at + 1))) {
                assertThat(JavaScriptConfig.read(Source.of(text)).value())
                        .isInstanceOfAny(Map.class, JavaScriptConfig.Computed.class);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        .graphqlconfig      | ${env:SHOP_TOKEN}   | {{env.SHOP_TOKEN}}
        .graphqlconfig.json | ${env:SHOP_TOKEN}   | {{env.SHOP_TOKEN}}
        .graphqlrc          | ${A:'http://a:1'}   | {{env.A:http://a:1}}
        .graphqlrc.json     | ${A}                | ${A}
        """)
    void anEnvironmentVariableBecomesAPlaceholder(String file, String written, String placeholder) throws IOException {
        String config =
                "{\"schemaPath\": \"s.graphql\", \"extensions\": {\"endpoints\": {\"dev\": {\"url\": \"http://a\", \"headers\": {\"X\": \"%s\"}}}}}";

        assertThat(open(file, config.formatted(written))
                        .environment("dev")
                        .settings()
                        .headers())
                .containsExactly(new Header("X", placeholder));
    }

    @Test
    void dotEnvIsReadAsDotenvReadsItAndTheProcessWins() {
        DotEnv file = DotEnv.parse("""
            # A comment.
            export URL = http://a/b # Ours.
            QUOTED="one\\ntwo # three"
            RAW='$a\\n'
            LINES="first
            second"
            EMPTY=
            SET=in the file
            """);

        assertThat(file.under(Map.of("SET", "in the process")))
                .isEqualTo(Map.of(
                        "URL",
                        "http://a/b",
                        "QUOTED",
                        "one\ntwo # three",
                        "RAW",
                        "$a\\n",
                        "LINES",
                        "first\nsecond",
                        "EMPTY",
                        "",
                        "SET",
                        "in the process"));
    }

    @Test
    void theProjectsOutlastASaveOfTheirEnvironments() throws IOException {
        open(
                        ".graphqlrc.yml",
                        "projects:\n  a: {schema: a.graphqls, documents: a/**}\n  b: {schema: b.graphqls, documents: b/**}")
                .save(List.of());

        ProjectConfig saved = ProjectConfig.open(ProjectFolder.at(folder, false));
        assertThat(folder.resolve("sextant.yaml")).exists();
        assertThat(saved.projectFinder()
                        .apply(saved.folder().root().resolve("b/q.graphql"))
                        .map(GraphQlProject::name))
                .contains("b");
    }

    private ProjectConfig open(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return ProjectConfig.open(ProjectFolder.at(folder, false));
    }
}
