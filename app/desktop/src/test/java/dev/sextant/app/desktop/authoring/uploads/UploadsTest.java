package dev.sextant.app.desktop.authoring.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadsTest {
    @TempDir
    Path folder;

    @Test
    void pickedFilesFindTheirVariablesAndGoOnlyWithTheirOperation() throws IOException {
        Path schema = Files.writeString(folder.resolve("schema.graphql"), """
                scalar Upload
                input Album { title: String, cover: Upload!, photos: [Upload!], next: Album }
                type Query { a: Int }
                type Mutation { add(album: Album): Int }
                """);
        try (var server = ScriptedServer.replying(200, "application/json", "{\"data\":{}}");
                WindowRobot robot = WindowRobot.open(schema)) {
            assertThat(robot.text("#show-uploads")).isEmpty();
            robot.click("#endpoint");
            robot.paste(server.url());
            robot.click("#operation");
            robot.paste("query A { a }\nmutation Add($album: Album) { add(album: $album) }");

            robot.click("#variables");
            robot.paste("{\"album\": {\"photos\": [null]}}");
            assertThat(robot.text("#problemCount")).isEqualTo("No problems");

            robot.click("#show-uploads");
            for (String name : List.of("a.txt", "b.txt", "c.txt")) {
                robot.prompts.files.add(Files.writeString(folder.resolve(name), "inside " + name));
                robot.shortcut(KeyCode.SHIFT, KeyCode.U);
            }
            assertThat(robot.text("#uploads"))
                    .startsWith("album.cover | a.txt | album.photos.0 | b.txt | album.photos.1 | c.txt");

            robot.paste("albums.photos.1");
            robot.shortcut(KeyCode.ENTER);
            robot.awaitText("#right", "The file c.txt is attached as “albums.photos.1”");
            robot.click("#show-uploads");
            robot.keys(KeyCode.SHIFT, KeyCode.TAB);
            robot.keys(KeyCode.SHIFT, KeyCode.TAB);
            robot.paste("$album.photos.1");
            robot.click(".upload-remove");
            robot.run("200");
            assertThat(server.exchanges().get(0).body())
                    .containsSubsequence(
                            "{\"0\":[\"variables.album.photos.0\"],\"1\":[\"variables.album.photos.1\"]}",
                            "inside b.txt",
                            "inside c.txt")
                    .doesNotContain("a.txt");

            robot.click("#operation");
            robot.shortcut(KeyCode.HOME);
            robot.shortcut(KeyCode.ENTER);
            robot.await("the query to arrive", () -> server.exchanges().size() == 2);
            assertThat(server.exchanges().get(1).header("Content-Type")).startsWith("application/json");
        }
    }
}
