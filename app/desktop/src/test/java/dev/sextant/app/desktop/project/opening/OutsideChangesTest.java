package dev.sextant.app.desktop.project.opening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.client.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutsideChangesTest extends InBookshop {
    private static final String ALL = "books/all.graphql";
    private static final String START = "query All { books { ...Cover } }\n";

    @Test
    void anOpenFileFollowsTheDiskAndMergesWhatDoesNotCollide() {
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", START);
            shop.replace(ALL, "All", "Every");
            Bookshop.awaitCode(robot, "operation", START.replace("All", "Every"));

            robot.paste("{ hours }");
            shop.write("books/all.variables.json", "{\"a\": 1}");

            Bookshop.awaitCode(robot, "variables", "{\"a\": 1}");
            assertThat(robot.code("operation")).isEqualTo("{ hours }");
            assertThat(robot.text("#notice")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Keep Mine, { hours }, all (from disk), { theirs }",
        "Use Disk Version, { theirs }, all (my edits), { hours }"
    })
    void aConflictAsksAndTheOtherSideGetsATab(String answer, String kept, String title, String other) {
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", START);
            robot.paste("{ hours }");
            TextFile.create(shop.folder.resolve(ALL), "{ theirs }");
            robot.shortcut(KeyCode.S);
            robot.awaitText("#notice", "all.graphql has changed on disk");
            assertThat(shop.read(ALL)).isEqualTo("{ theirs }");

            robot.click(answer);
            robot.shortcut(KeyCode.S);

            assertThat(shop.read(ALL)).isEqualTo(kept);
            robot.click(title);
            assertThat(robot.code("operation")).isEqualTo(other);
        }
    }

    @Test
    void aCheckoutThatTakesAFolderAwayAndAnotherThatBringsItBackAreFollowed() throws IOException {
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", START);
            Files.delete(shop.folder.resolve(ALL));
            Files.delete(shop.folder.resolve("books"));
            robot.awaitText("#notice", "all.graphql is no longer on disk");
            assertThat(robot.code("operation")).isEqualTo(START);

            shop.write(ALL, "{ hours }");
            Bookshop.awaitCode(robot, "operation", "{ hours }");
            shop.replace(ALL, "hours", "hours hours");

            Bookshop.awaitCode(robot, "operation", "{ hours hours }");
            assertThat(robot.text("#notice")).isEmpty();
        }
    }

    @Test
    void aSchemaFileIsFollowedAlsoOutsideAWorkspaceAndABrokenOneLeavesTheLast() {
        try (WindowRobot robot =
                Bookshop.open(Optional.of(shop.folder.resolve("schema.graphql").toString()), shop.home())) {
            robot.paste("{ closed }");
            assertThat(robot.text("#problemCount")).isEqualTo("1 problem");
            shop.replace("schema.graphql", "hours:", "closed:");
            robot.awaitText("#problemCount", "No problems");

            shop.replace("schema.graphql", "type Query", "<<<<<<< HEAD\ntype Query");
            robot.awaitText("#failure", "could not be loaded");
            assertThat(robot.text("#schemaState")).startsWith("Schema:");

            shop.replace("schema.graphql", "<<<<<<< HEAD\ntype Query", "scalar New type Query");
            robot.awaitText("#schemaState", "6 types");
            assertThat(robot.text("#failure")).isEmpty();
        }
    }

    @Test
    void editsOfAnEnvironmentStayOnTopOfTheFileAndOnlyACollisionAsks() {
        try (WindowRobot robot = shop.open()) {
            robot.showEnvironmentHeaders();
            robot.paste("X-Till: mine");
            shop.replace("sextant.yaml", "/graphql\n", "/v2\n");
            robot.awaitText("#endpoint", "/v2");
            assertThat(robot.code("headers")).isEqualTo("X-Till: mine");
            assertThat(robot.text("#collisions")).isEmpty();

            shop.replace("sextant.yaml", "    variables:", "    headers:\n      X-Till: theirs\n    variables:");
            robot.awaitText("#collisions", "staging.headers.X-Till");
            assertThat(robot.code("headers")).isEqualTo("X-Till: mine");
            robot.click("Use Disk Version");

            assertThat(robot.code("headers")).isEqualTo("X-Till: theirs\n");
            assertThat(robot.text("#saveEnvironments")).isEmpty();
        }
    }

    @Test
    void aManifestOfANewerSextantIsRefusedAndNeverWritten() {
        try (WindowRobot robot = shop.open()) {
            shop.replace("sextant.yaml", "version: 1", "version: 2");
            String newer = shop.read("sextant.yaml");
            robot.awaitText("#sextantYamlError", "was written by a newer Sextant");

            robot.showEnvironmentHeaders();
            robot.paste("A: 1");
            robot.shortcut(KeyCode.S);

            robot.awaitText("#failure", "sextant.yaml was not saved");
            assertThat(shop.read("sextant.yaml")).isEqualTo(newer);
            assertThat(robot.code("headers")).isEqualTo("A: 1");
        }
    }

    @Test
    void aSchemaInAFolderThatIsNotScannedIsStillFollowed() throws IOException {
        shop.write(".gitignore", "build/");
        shop.write("build/api/schema.sdl", "type Query { hours: ID }");
        shop.replace("sextant.yaml", "schema: schema.graphql", "schema: build/api/schema.sdl");
        try (WindowRobot robot = shop.open()) {
            robot.paste("{ closed }");
            robot.awaitText("#problemCount", "1 problem");
            for (String name : List.of("build/api/schema.sdl", "build/api", "build")) {
                Files.delete(shop.folder.resolve(name));
            }
            robot.awaitText("#failure", "could not be loaded");

            shop.write("build/api/schema.sdl", "type Query { closed: ID }");
            robot.awaitText("#problemCount", "No problems");
            shop.replace("build/api/schema.sdl", "closed", "open");

            robot.awaitText("#problemCount", "1 problem");
        }
    }
}
