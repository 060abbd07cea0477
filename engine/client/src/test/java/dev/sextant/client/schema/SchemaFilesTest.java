package dev.sextant.client.schema;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaFilesTest {
    private static final String SDL = "type Query {\n  lamp: ID\n}\n";
    private static final String INTROSPECTED = """
            {"queryType": {"name": "Query"}, "directives": [], "types": [
              {"kind": "OBJECT", "name": "Query", "interfaces": [],
               "fields": [{"name": "lamp", "args": [], "type": {"kind": "SCALAR", "name": "ID"}}]}]}""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                SDL,
                INTROSPECTED,
                "{\"__schema\":" + INTROSPECTED + "}",
                "{\"data\":{\"__schema\":" + INTROSPECTED + "}}"
            })
    void theContentDecidesWhateverTheNameAndEncoding(String content) throws IOException {
        Path file =
                Files.writeString(folder.resolve("MY SCHEMA.GQL"), "\uFEFF" + content.replace("\n", "\r\n"), UTF_16LE);

        assertThat(Schemas.toSdl(SchemaLoader.load(file).schema())).isEqualTo(SDL);
        assertThat(Schemas.toSdl(SchemaLoader.load(folder).schema())).isEqualTo(SDL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | ' is empty.'
            '# soon'                            | ' has only comments.'
            <!doctype html><h1>Sign in</h1>     | ' is an HTML page, not a schema.'
            {"errors": [{"message": "Who?"}]}   | ' holds only errors, not a schema. The first is: "Who?"'
            {"name": "left-pad"}                | ' is JSON, but has no "__schema".'
            {"data": {"__schema":               | ':1:22: The text ends before the value does.'
            query { lamp }                      | ' holds operations, not a schema.'
            """)
    void whatIsNotASchemaIsNamed(String content, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("schema.graphql"), content);

        assertThatThrownBy(() -> SchemaLoader.load(file)).hasMessage(file + message);
    }

    @Test
    void aFolderInOldSyntaxLoadsWithWarningsInTheirFiles() throws IOException {
        Files.writeString(folder.resolve("base.graphqls"), "interface A { a: ID } interface B { a: ID } type Query {}");
        Files.writeString(folder.resolve("shop.graphqls"), "extend type Query implements A, B { a: ID }");

        LoadedSchema loaded = SchemaLoader.load(folder);

        assertThat(Schemas.toSdl(loaded.schema())).contains("type Query implements A & B {\n  a: ID\n}");
        assertThat(loaded.warnings())
                .satisfiesExactly(
                        empty -> assertThat(empty.describe()).contains("Write \"type Query\"", "base.graphqls:1:57"),
                        comma -> assertThat(comma.describe()).contains("implements A & B", "shop.graphqls:1:33"));
    }

    @Test
    void jsonUnderACommentIsNotTakenForOperations() throws IOException {
        Path file = Files.writeString(folder.resolve("schema.json"), "// exported\n" + INTROSPECTED);

        assertThatThrownBy(() -> SchemaLoader.load(file))
                .hasMessageStartingWith(file + ":1:1: ")
                .hasMessageContaining("comment");
    }

    @Test
    void aFoldersFilesMakeOneSchemaAndAFaultNamesItsFile() throws IOException {
        Files.writeString(folder.resolve("a.graphql"), SDL);
        Files.writeString(folder.resolve("b.graphqls"), "extend type Query { wick: Int }");
        Files.writeString(folder.resolve("operation.graphql"), "{ lamp }");

        assertThat(((ObjectType) SchemaLoader.load(folder).schema().type("Query")).fields())
                .map(Object::toString)
                .containsExactly("Query.lamp", "Query.wick");

        Path broken = Files.writeString(folder.resolve("c.graphql"), "type Oil { litres }");
        assertThatThrownBy(() -> SchemaLoader.load(folder)).hasMessageContaining(broken + ":1:19");
    }

    @Test
    @Tag("interop")
    void gitHubsSchemaLoadsFromBothFilesWithItsFlawsAsWarnings() {
        LoadedSchema sdl = SchemaLoader.load(Npm.githubSdl());
        LoadedSchema json = SchemaLoader.load(Npm.githubJson());

        assertThat(sdl.schema().type("Repository")).isNotNull();
        assertThat(json.schema().type("Repository")).isNotNull();
        assertThat(sdl.warnings()).anyMatch(warning -> warning.message().contains("repositoryDeployKeySetting"));
        assertThat(json.warnings()).hasSize(9);
    }
}
