package dev.sextant.app.desktop.settings.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.peers.Peer;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionPaneTest {
    @Test
    void headersGoWithOperationsAndTheSchemaAlsoRunsOnGeneratedData() {
        try (Peer server = Peer.graphqlJava();
                WindowRobot robot = WindowRobot.open(server.url())) {
            robot.paste("{ header(name: \"X-Cup\") }");
            robot.click("#show-headers");
            robot.paste("# Off: 1\nX-Cup: large");
            robot.run("200");
            assertThat(robot.json()).contains("\"header\": \"large\"");

            robot.click("#environment");
            robot.click("#useEmbedded");

            robot.run("OK");
            assertThat(robot.json()).contains("\"header\": ").doesNotContain("large");
        }
    }

    @Test
    void aFailedIntrospectionIsExplainedAndOperationsCanStillBeSent(@TempDir Path folder) throws IOException {
        ScriptedServer.Script secretive = exchange -> exchange.reply(
                200,
                exchange.body().contains("{ hours }")
                        ? "{\"data\":{\"hours\":\"9 to 5\"}}"
                        : "{\"errors\":[{\"message\":\"Introspection is disabled\"}]}",
                "Content-Type: application/json");
        try (ScriptedServer server = ScriptedServer.playing(secretive);
                WindowRobot robot = WindowRobot.open(server.url())) {
            assertThat(robot.text("#banner")).contains("Operations can still be sent", "Introspection is disabled");
            robot.paste("{ hours }");
            robot.run("200");
            assertThat(robot.json()).contains("9 to 5");

            robot.prompts.files.add(Library.writeTo(folder));
            robot.click("Open Schema File…");

            robot.awaitText("#schemaState", "library.graphql");
            assertThat(robot.text("#environment")).startsWith("Endpoint");
            assertThat(robot.ticked()).containsExactly("query", "hours");
        }
    }

    @Test
    void aFileThatIsNoSchemaLeavesTheOneBefore(@TempDir Path folder) throws IOException {
        try (WindowRobot robot = WindowRobot.open(Library.writeTo(folder))) {
            robot.prompts.files.add(Files.writeString(folder.resolve("login.json"), "<!DOCTYPE html><html></html>"));

            robot.shortcut(KeyCode.SHIFT, KeyCode.O);

            robot.awaitText("#banner", "The schema in login.json could not be loaded");
            assertThat(robot.text("#schemaState")).isEqualTo("Schema: 3 types, from library.graphql");
            robot.click("Dismiss");
            assertThat(robot.text("#banner")).isEmpty();
        }
    }

    @Test
    void aSchemaOfOneTypeIsCountedInTheSingular(@TempDir Path folder) throws IOException {
        try (WindowRobot robot =
                WindowRobot.open(Files.writeString(folder.resolve("one.graphqls"), "type Query { a: Int }"))) {
            assertThat(robot.text("#schemaState")).isEqualTo("Schema: 1 type, from one.graphqls");
        }
    }

    @Test
    void reloadingBringsTheFilesChangesAndItsWarnings(@TempDir Path folder) throws IOException {
        Path file = Library.writeTo(folder);
        try (WindowRobot robot = WindowRobot.open(file)) {
            robot.paste("{ shelf }");
            assertThat(robot.text("#problemCount")).isEqualTo("1 problem");
            Files.writeString(file, "type Query {\n  shelf: ID\n  shelf: ID\n}");

            robot.shortcut(KeyCode.R);

            robot.awaitText("#warningCount", "1 schema warning");
            assertThat(robot.text("#problemCount")).isEqualTo("No problems");
            robot.click("#warningCount");
            assertThat(robot.text("#warnings")).contains("shelf", "library.graphql:3:3");
        }
    }
}
