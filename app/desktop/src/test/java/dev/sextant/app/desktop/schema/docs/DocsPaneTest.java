package dev.sextant.app.desktop.schema.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Shop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Introspection;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocsPaneTest {
    private WindowRobot robot;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        robot = WindowRobot.open(Shop.writeTo(folder));
        robot.shortcut(KeyCode.SHIFT, KeyCode.D);
    }

    @AfterEach
    void close() {
        robot.close();
    }

    @Test
    void aMisspeltNameLeadsToItsPageAndOnByKeyboard() {
        search("shelv.teas");
        assertThat(page()).containsExactly("Shelf.teas: [Tea!]!", "Type", "type Tea");

        robot.keys(KeyCode.END);
        robot.keys(KeyCode.ENTER);
        assertThat(page())
                .containsSubsequence(
                        "type Tea",
                        "Fields",
                        "grade: String",
                        "Deprecated: Use price.",
                        "name: String!",
                        "Implements",
                        "interface Ware",
                        "Used by",
                        "Query.teas: [Tea!]!",
                        "Shelf.teas: [Tea!]!");
    }

    @Test
    void backAndForwardRetraceTheLinksThatWereClicked() {
        robot.click(Shop.word(robot, "#docs", "Query"));
        robot.click(Shop.word(robot, "#docs", "Shelf"));
        assertThat(page()).startsWith("type Shelf");

        robot.click("#back");
        assertThat(page()).startsWith("type Query");
        robot.shortcut(KeyCode.OPEN_BRACKET);
        assertThat(page()).startsWith("Schema");
        robot.shortcut(KeyCode.CLOSE_BRACKET);
        robot.click("#forward");
        assertThat(page()).startsWith("type Shelf");
    }

    @Test
    void aFieldShowsItsDefaultsAndOnlyWebLinksOpen() {
        search("Query.teas");
        assertThat(page()).contains("Teas on sale. See the list, not this or <b>that</b>.", "first: Int = 5");

        robot.click(Shop.word(robot, "#docs", "this"));
        robot.click(Shop.word(robot, "#docs", "the list"));
        assertThat(robot.prompts.browsed).containsExactly(URI.create("https://example.com/teas"));
    }

    @Test
    void fieldsAreAddedToTheOperation() {
        search("Tea.name");
        robot.click("#add");

        search("Tea.price");
        robot.shortcut(KeyCode.SHIFT, KeyCode.ENTER);

        assertThat(robot.code("operation")).isEqualTo("query {\n  teas {\n    name\n    price\n  }\n}\n");
    }

    @Test
    void whatCannotBeFoundOrReachedIsExplained() {
        robot.write("qqqq");
        robot.awaitText("#docsNotice", "No results for \"qqqq\"");

        search("palms");
        robot.click("#add");
        robot.awaitText("#banner", "No path leads to Island.palms");
    }

    @Test
    void theSdlOpensAtThePageCanBeSearchedAndCannotBeChanged() {
        search("Shelf");
        robot.shortcut(KeyCode.SHIFT, KeyCode.L);
        robot.await("the SDL", () -> robot.area("sdlText") != null);
        String sdl = robot.code("sdlText");
        assertThat(robot.read(() -> robot.area("sdlText").getSelection().getStart()))
                .isEqualTo(sdl.indexOf("Shelf {"));

        robot.write("PALMS");
        robot.keys(KeyCode.ESCAPE);
        assertThat(robot.read(() -> robot.area("sdlText").getSelectedText())).isEqualTo("palms");
        robot.shortcut(KeyCode.X);
        robot.paste("gone");
        robot.write("x");
        assertThat(robot.code("sdlText"))
                .isEqualTo(sdl)
                .isEqualTo(Schemas.toSdl(Schemas.fromSdl(Shop.SDL).orThrow()));
    }

    @ParameterizedTest
    @CsvSource({"exportSdl, out.graphql", "exportJson, out.json"})
    void anExportLoadsAgain(String command, String name, @TempDir Path folder) {
        robot.prompts.files.add(folder.resolve(name));
        robot.menu("Schema", command);
        robot.awaitText("#banner", "The schema was written to");

        assertThat(Introspection.of(SchemaLoader.load(folder.resolve(name)).schema()))
                .isEqualTo(Introspection.of(Schemas.fromSdl(Shop.SDL).orThrow()));
    }

    private void search(String query) {
        robot.shortcut(KeyCode.SHIFT, KeyCode.D);
        robot.write(query);
        robot.keys(KeyCode.ENTER);
    }

    private List<String> page() {
        return Shop.lines(robot, "#docs");
    }
}
