package dev.sextant.app.desktop.project.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.desktop.platform.toolkit.Views;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ImportPaneTest extends InBookshop {
    private String curl() {
        return "curl '" + shop.server.url() + "?copied' \\\n  -H 'authorization: Bearer from-the-browser' \\\n"
                + "  --data-raw '{\"query\":\"query Hours { hours }\",\"variables\":{\"n\":9007199254740993}}'";
    }

    @Test
    void aCurlCommandInTheEditorIsOfferedForImportAndThenRunsAsItDid() {
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.shortcut(KeyCode.T);
            robot.paste(curl());
            robot.click("Import");
            Bookshop.awaitCode(robot, "operation", "query Hours { hours }");
            assertThat(robot.text("#credentials")).contains("authorization");
            assertThat(shop.server.exchanges()).isEmpty();

            robot.run("200");

            assertThat(shop.lastRequest().target()).isEqualTo("POST /graphql?copied");
            assertThat(shop.lastRequest().header("Authorization")).isEqualTo("Bearer from-the-browser");
            assertThat(shop.lastRequest().body()).contains("9007199254740993");
        }
    }

    @Test
    void aCurlCommandForTheEndpointIsImportedAndABodyComesFromTheClipboard() {
        try (WindowRobot robot = Bookshop.open(Optional.empty(), shop.home())) {
            Bookshop.fill(robot, "#endpoint", curl());
            Bookshop.awaitCode(robot, "operation", "query Hours { hours }");
            assertThat(robot.text("#endpoint")).isEqualTo(shop.server.url() + "?copied");

            robot.interact(() -> Views.copy("{\"query\": \"{ a }\"}"));
            robot.menu("File", "importClipboard");
            Bookshop.awaitCode(robot, "operation", "{ a }");

            robot.interact(() -> Views.copy("a shopping list"));
            robot.menu("File", "importClipboard");
            robot.awaitText("#failure", "Nothing was imported");
        }
    }

    @Test
    void aCollectionBecomesFilesAndAnEnvironmentWithAListOfWhatWasLeftOut() throws IOException {
        Path collection = Files.writeString(temporary.resolve("collection.json"), """
                {"info": {"name": "Old shop"}, "item": [
                  {"name": "Hours", "request": {"method": "POST", "url": "{{base}}",
                    "body": {"mode": "graphql", "graphql": {"query": "{ hours }", "variables": ""}}}},
                  {"name": "Health", "request": {"method": "GET", "url": "{{base}}/health"}}]}""");
        Path values = Files.writeString(
                temporary.resolve("values.json"),
                "{\"name\": \"counter\", \"values\": [{\"key\": \"base\", \"value\": \"" + shop.server.url()
                        + "?old\"}]}");
        try (WindowRobot robot = shop.open()) {
            robot.prompts.files.addAll(List.of(collection, values));
            robot.menu("File", "importFile");
            robot.awaitText(".dialog-pane", "Imported one operation and one environment");
            assertThat(robot.read(() ->
                            robot.lookup("#losses").queryTextInputControl().getText()))
                    .contains("Health: it is not a GraphQL request");
            robot.click("Close");
            Bookshop.awaitNoDialog(robot);
            assertThat(shop.read("Old shop/Hours.graphql")).isEqualTo("{ hours }");

            robot.menu("File", "importFile");
            robot.awaitText("#environment", "counter");
            robot.run("200");

            assertThat(shop.lastRequest().target()).isEqualTo("POST /graphql?old");
        }
    }

    @Test
    void aFolderWithGraphqlConfigOpensWithItsSchemaDocumentsAndEndpoints() throws IOException {
        Files.delete(shop.folder.resolve("sextant.yaml"));
        shop.write(".graphqlrc.yml", """
                schema: schema.graphql
                documents: books/**/*.graphql
                extensions:
                  endpoints:
                    counter:
                      url: %s
                      headers:
                        X-Shelf: ${SHELF}
                        Authorization: Bearer written-by-hand
                """.formatted(shop.server.url()));
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#files", "all");
            assertThat(robot.text("#files")).doesNotContain("cover");
            assertThat(robot.text("#environment")).startsWith("counter");
            assertThat(shop.run(robot, "{ hours }").header("X-Shelf")).isEqualTo("top");
            assertThat(shop.read("sextant.yaml")).isEmpty();

            Bookshop.fill(robot, "#endpoint", shop.server.url() + "?new");
            robot.shortcut(KeyCode.S);
            robot.await("the manifest", () -> shop.read("sextant.yaml").contains("?new"));
            assertThat(shop.read("sextant.yaml")).contains("books/**/*.graphql").doesNotContain("written-by-hand");
        }
    }
}
