package dev.sextant.app.desktop.schema.mock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MockPanelTest {
    @TempDir
    Path folder;

    private Path schema;

    @BeforeEach
    void write() throws IOException {
        schema = Files.writeString(folder.resolve("schema.graphql"), "type Query { city: String  n: Int }");
    }

    @Test
    void settingsShapeTheEmbeddedEngineAndAnErrorIsExplained() {
        try (WindowRobot robot = WindowRobot.open(schema)) {
            robot.menu("Schema", "mockData");
            robot.click("#mock-values");
            robot.paste("{\"Query.town\": \"Bergen\"}");
            robot.awaitText("#mockError", "the schema has no field, scalar or enum \"Query.town\"");
            robot.paste("{\"Query.city\": \"Bergen\"}");
            robot.await(
                    "the fault to go",
                    () -> Window.getWindows().get(1).getScene().lookup("#mockError .label") == null);
            robot.click("#mock-nulls");
            robot.paste("1");
            robot.click("#closeMock");

            robot.click("#operation");
            robot.paste("{ city n }");
            robot.run("OK");
            assertThat(robot.json()).isEqualToIgnoringWhitespace("{\"data\":{\"city\":\"Bergen\",\"n\":null}}");
        }
    }

    @Test
    void theServerIsSwitchedOnFollowsTheFileAndIsSwitchedOff() throws IOException {
        try (var taken = ScriptedServer.replying(200, "text/plain", "");
                WindowRobot robot = WindowRobot.open(schema)) {
            robot.menu("Schema", "mockData");
            robot.click("#servePort");
            robot.paste(taken.authority().replaceFirst(".*:", ""));
            robot.click("#serve");
            robot.awaitText("#mockError", "Address already in use");

            robot.click("#servePort");
            robot.paste("0");
            robot.click("#serve");
            robot.awaitText("#serverState", "Serving at http://127.0.0.1:");
            Adapter server = Adapters.remote(Endpoint.of(robot.copied(() -> robot.click("#serveUrl"))));
            assertThat(server.fetch(Request.of("{ n }")).join().errors()).isEmpty();
            robot.click("#closeMock");

            Files.writeString(schema, "type Query { city: String  n: Int  more: Int }");
            Conditions.await(
                    "the new field",
                    () -> server.fetch(Request.of("{ more }")).join().errors().isEmpty());
            Files.writeString(schema, "type Query {");
            robot.awaitText("#banner", "could not be loaded");
            assertThat(server.fetch(Request.of("{ more }")).join().errors()).isEmpty();

            robot.menu("Schema", "stopServer");
            assertThat(robot.text("#serverState")).isEmpty();
            Conditions.await(
                    "the port to close",
                    () -> server.fetch(Request.of("{ n }"))
                            .handle((response, failure) -> failure != null)
                            .join());
        }
    }
}
