package dev.sextant.app.desktop.project.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.client.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SharedFragmentsPaneTest extends InBookshop {
    @Test
    void aFragmentOfAnotherFileIsValidCompletedAndTickedAndOnlyThoseNeededAreSent() {
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", "query All { books { ...Cover } }\n");
            assertThat(robot.text("#problemCount")).isEqualTo("No problems");
            robot.run("200");
            assertThat(Json.parseObject(shop.lastRequest().body()))
                    .containsEntry("query", "query All { books { ...Cover } }\n\n\nfragment Cover on Book { title }");

            robot.paste("{ books { title ...Si");
            robot.keys(KeyCode.CONTROL, KeyCode.SPACE);
            robot.awaitText("#completions", "Book");
            robot.keys(KeyCode.ENTER);
            assertThat(robot.code("operation")).isEqualTo("{ books { title ...Size");

            robot.paste("{ books { title } }");
            robot.shortcut(KeyCode.DIGIT1);
            robot.tick("query", "books", "...Size");
            assertThat(robot.code("operation")).isEqualTo("{ books { title ...Size } }");
        }
    }

    @Test
    void goingToTheDefinitionOpensItsFileWhoseUnsavedTextIsWhatIsSent() {
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", "query All { books { ...Cover } }\n");
            robot.interact(() -> robot.area("operation").moveTo(25));
            robot.keys(KeyCode.F12);
            assertThat(robot.text("#titles")).isEqualTo("all | cover");
            assertThat(robot.read(() -> robot.area("operation").getSelectedText()))
                    .isEqualTo("Cover");

            robot.paste("fragment Cover on Book { pages }");
            robot.keys(KeyCode.CONTROL, KeyCode.TAB);
            robot.run("200");

            assertThat(shop.lastRequest().body()).contains("fragment Cover on Book { pages }");
        }
    }

    @Test
    void aRenameReachesEveryFileAndIsSavedWhenAsked() {
        shop.write("books/one.graphql", "{ book(id: 1) { ...Cover } }");
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", "query All { books { ...Cover } }\n");
            robot.interact(() -> robot.area("operation").moveTo(25));
            robot.keys(KeyCode.F2);
            robot.write("Jacket");
            robot.keys(KeyCode.ENTER);

            assertThat(robot.text("#news")).contains("Renamed in 2 more files");
            assertThat(robot.text("#problemCount")).isEqualTo("No problems");
            assertThat(shop.read("books/one.graphql")).contains("...Cover");
            robot.click("Save All");
            assertThat(shop.read("books/all.graphql")).contains("...Jacket");
            assertThat(shop.read("books/one.graphql")).isEqualTo("{ book(id: 1) { ...Jacket } }");
            assertThat(shop.read("fragments/cover.graphql")).startsWith("fragment Jacket on");
        }
    }

    @Test
    void aNameThatIsDefinedTwiceIsReportedAndStopsTheRequest() {
        try (WindowRobot robot = shop.open()) {
            shop.write("fragments/rival.graphql", "fragment Cover on Book { pages }");
            robot.awaitText("#files", "cover | 1 | rival | 1");
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problems", "is defined in both fragments/cover.graphql and fragments/rival.graphql");

            robot.run("Failed");

            assertThat(shop.server.exchanges()).isEmpty();
        }
    }

    @Test
    void eachGraphQlConfigProjectBringsItsOwnSchemaWithItsTab() throws IOException {
        Files.delete(shop.folder.resolve("sextant.yaml"));
        shop.write(
                ".graphqlrc.yml",
                "projects:\n  shop: {schema: schema.graphql, documents: \"{books,fragments}/*\"}\n  blog: {schema: blog.graphqls, documents: posts/*}");
        shop.write("blog.graphqls", "type Query { post: Post } type Post { text: String }");
        shop.write("posts/latest.graphql", "{ post { ...Cover } } fragment Cover on Post { text }");
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.prompts.files.add(shop.folder.resolve("posts/latest.graphql"));
            robot.shortcut(KeyCode.O);
            robot.awaitText("#schemaState", "blog.graphqls");
            assertThat(robot.drawn("#environment") + ", " + robot.text("#problemCount"))
                    .isEqualTo("blog, No problems");

            robot.click("all");
            robot.awaitText("#schemaState", "schema.graphql");
            assertThat(robot.drawn("#environment") + ", " + robot.text("#problemCount"))
                    .isEqualTo("shop, No problems");
        }
    }
}
