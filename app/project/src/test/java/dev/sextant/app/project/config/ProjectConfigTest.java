package dev.sextant.app.project.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.environments.SchemaLocator;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.OperationFile;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.client.Header;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.core.definition.Schemas;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectConfigTest {
    @TempDir
    Path folder;

    @Test
    void aNewFileReadsAsAPersonWouldWriteIt() {
        Environment staging = Environment.named("staging")
                .with(ConnectionSetting.ENDPOINT, "https://staging.example.com/graphql")
                .with(ConnectionSetting.TIMEOUT, "5")
                .withHeaders(List.of(new Header("Authorization", "Bearer {{secret.token}}")))
                .withVariables(Map.of("pageSize", 20));

        open().save(SextantYaml.EMPTY.with(staging).changesFrom(SextantYaml.EMPTY));

        assertThat(folder.resolve("sextant.yaml")).hasContent("""
                version: 1
                environments:
                  staging:
                    endpoint: https://staging.example.com/graphql
                    timeout: 5
                    headers:
                      Authorization: "Bearer {{secret.token}}"
                    variables:
                      pageSize: 20
                """);
    }

    @Test
    void savingKeepsTheEncodingTheLineEndsAndWhatOthersChangedMeanwhile() throws IOException {
        String text = "\uFEFFversion: 1\r\nenvironments:\r\n  a: # Åsa's\r\n    endpoint: http://a\r\n";
        Files.writeString(folder.resolve("sextant.yaml"), text, StandardCharsets.UTF_16LE);
        ProjectConfig workspace = open();
        SextantYaml edited = workspace
                .sextantYaml()
                .with(workspace.environment("a").with(ConnectionSetting.ENDPOINT, "http://mine"));
        Files.writeString(folder.resolve("sextant.yaml"), text + "    future: 1\r\n", StandardCharsets.UTF_16LE);

        workspace.save(edited.changesFrom(workspace.sextantYaml()));

        assertThat(Files.readString(folder.resolve("sextant.yaml"), StandardCharsets.UTF_16LE))
                .isEqualTo(text.replace("http://a", "http://mine") + "    future: 1\r\n");
    }

    @Test
    void aFileOfANewerSextantIsRefusedUntouched() throws IOException {
        ProjectConfig before = open();
        write("sextant.yaml", "version: 2\nenvironments: []\n");

        assertThatThrownBy(this::open)
                .hasMessageEndingWith("was written by a newer Sextant, in format 2; this one reads format 1.");
        assertThatThrownBy(() -> before.save(List.of())).hasMessageContaining("newer Sextant");
        assertThat(folder.resolve("sextant.yaml")).hasContent("version: 2\nenvironments: []\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            headers: [a]      | sextant.yaml:3:5: "headers" must hold lines of the form "name: value".
            production: yes   | sextant.yaml:3:5: "production" must be true or false.
            headers: {a b: c} | sextant.yaml:3:5: A header's name is empty or holds
            """)
    void aMistakeIsNamedWithItsPlace(String line, String message) throws IOException {
        write("sextant.yaml", "environments:\n  a:\n    " + line);

        assertThatThrownBy(this::open).hasMessageContaining(message);
    }

    @Test
    void aGraphQlConfigGivesSchemaDocumentsAndEndpoints() throws IOException {
        write("schema/a.graphql", "type Query { a: Int }");
        write("schema/more/b.graphql", "extend type Query { b: Int }");
        write("src/one.graphql", "{ a b }");
        write("src/old/two.graphql", "{ a }");
        write("elsewhere.graphql", "{ a }");
        write(".graphqlrc.yml", """
                schema: ./schema/**/*.graphql
                documents: src/**/*.{graphql,ts}
                exclude: src/old
                extensions:
                  endpoints:
                    dev:
                      url: ${URL:http://localhost:4000}
                      headers:
                        Authorization: Bearer ${TOKEN}
                """);
        ProjectConfig workspace = open();
        Environment dev = workspace.environment("dev");
        ResolvedEnvironment resolved = new ResolvedEnvironment(
                dev, workspace.placeholderSources(new Secrets(Keychain.NONE), Map.of()), Map.of());

        assertThat(dev.endpoint()).isEqualTo("{{env.URL:http://localhost:4000}}");
        assertThat(dev.settings().headers()).containsExactly(new Header("Authorization", "Bearer {{env.TOKEN}}"));
        SchemaSource source = SchemaLocator.find(resolved, url -> {
            throw new AssertionError(url);
        });
        assertThat(Schemas.toSdl(SchemaLoader.load(SchemaLocator.filesOf(source), source.name())
                        .schema()))
                .contains("a: Int", "b: Int");
        assertThat(FileIndex.EMPTY
                        .rescan(workspace.folder(), workspace.sextantYaml().documents())
                        .files())
                .extracting(OperationFile::name)
                .containsExactly("src/one.graphql");
    }

    @Test
    void eachProjectOfAJsonConfigIsAnEnvironmentAndACodeConfigIsMentioned() throws IOException {
        write("graphql.config.ts", "export default make()");
        write("package.json", """
                {"graphql": {"projects": {
                \t"shop": {"schema": [{"https://shop.test/graphql": {"headers": {"X-A": "${A}"}}}]},
                \t"blog": {"schemaPath": "blog.json"}}}}""");

        assertThat(open().sextantYaml().tree().get("environments").text())
                .isEqualTo(
                        "{\"shop\":{\"endpoint\":\"https://shop.test/graphql\",\"headers\":{\"X-A\":\"${A}\"}},\"blog\":{\"schema\":\"blog.json\"}}");
        assertThat(open().configWarnings())
                .containsExactly(
                        "graphql.config.ts:1:16: The file is not read, since this is not a literal value, and Sextant does not execute configuration files. Write it in YAML or JSON, or add a sextant.yaml.");
    }

    private ProjectConfig open() {
        return ProjectConfig.open(ProjectFolder.at(folder, false));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
