package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.run.LoadedApi;
import dev.sextant.peers.Npm;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("interop")
class GitHubSchemaTest {
    static Stream<Path> files() {
        return Stream.of(Npm.githubSdl(), Npm.githubJson());
    }

    @ParameterizedTest
    @MethodSource("files")
    void aQueryIsBuiltCheckedAndRun(Path file) {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.prompts.files.add(file);
            robot.menu("Schema", "openSchema");
            robot.awaitText("#schemaState", "from " + file.getFileName());

            robot.tick("query", "viewer");
            robot.tick("query", "viewer", "login");
            assertThat(robot.code("operation")).isEqualTo("query {\n  viewer {\n    login\n  }\n}\n");

            robot.shortcut(KeyCode.DIGIT2);
            robot.interact(() -> robot.area("operation").moveTo(2, "    login".length()));
            robot.write(" nmae");
            assertThat(robot.styled("operation", "squiggle-error")).containsExactly("nmae");
            robot.click("#problemCount");
            assertThat(robot.text("#problems")).contains("\"nmae\"", "Did you mean \"name\"");

            robot.click(".problem-message");
            robot.write("name");
            robot.run("OK");
            assertThat(robot.json().replaceAll("\\s", ""))
                    .matches("\\{\"data\":\\{\"viewer\":\\{\"login\":\".+\",\"name\":.+}}}");
        }
    }

    @Test
    void inASmallWindowTheTitlesUnderTheEditorMoveTogetherAndItsButtonsLeaveRoomToTheTabs() {
        try (WindowRobot robot = WindowRobot.open(Npm.githubSdl())) {
            robot.write("{ nope");
            robot.awaitText("#problemCount", "problem");
            double inWords = robot.read(() -> bounds(robot, ".strip-buttons").getWidth());

            robot.shrink();
            assertThat(robot.drawn("#show-warnings")).isEqualTo("Schema");

            assertThat(robot.read(() -> bounds(robot, "#show-warnings").getMaxX()))
                    .isLessThanOrEqualTo(
                            robot.read(() -> bounds(robot, "#below").getMaxX()));
            assertThat(robot.read(() -> bounds(robot, ".strip-buttons").getWidth()))
                    .isLessThan(inWords - 50);
        }
    }

    private static Bounds bounds(WindowRobot robot, String query) {
        Node node = robot.stage().getScene().lookup(query);
        return node.localToScene(node.getLayoutBounds());
    }

    @Test
    void theFieldsThatAreDefinedTwiceAreWarningsWithTheirPlaces() {
        try (WindowRobot robot = WindowRobot.open(Npm.githubSdl())) {
            robot.click("#warningCount");

            assertThat(robot.text("#warnings"))
                    .contains("repositoryDeployKeySetting")
                    .containsPattern("schema\\.graphql:\\d+:3");
        }
    }

    @Test
    void aWayIsWrittenAndItsTypeIsReadInTheDocsAndAsSdl() {
        try (WindowRobot robot = WindowRobot.open(Npm.githubSdl())) {
            robot.shortcut(KeyCode.SHIFT, KeyCode.F);
            robot.write("Issue.title");
            robot.keys(KeyCode.ENTER);
            assertThat(robot.code("operation").replaceAll("\\s+", " "))
                    .isEqualTo("query { viewer { issues(first: 10) { nodes { title } } } } ");
            assertThat(robot.text("#builder")).contains("title | String!");

            robot.shortcut(KeyCode.K);
            robot.write("Isue");
            robot.keys(KeyCode.ENTER);
            assertThat(Shop.lines(robot, "#docs")).startsWith("type Issue");

            robot.shortcut(KeyCode.SHIFT, KeyCode.L);
            robot.await("the SDL", () -> robot.area("sdlText") != null);
            assertThat(robot.read(() ->
                            robot.area("sdlText").getText(robot.area("sdlText").getCurrentParagraph())))
                    .startsWith("type Issue implements");
        }
    }
}
