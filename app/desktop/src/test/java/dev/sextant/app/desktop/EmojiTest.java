package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.image.PixelReader;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The emoji is one that DejaVu has too, so that any Linux with a desktop's libraries has an outline of it. */
@EnabledOnOs(OS.LINUX)
class EmojiTest {
    private static final String EMOJI = "😀";
    private static final String UNASSIGNED = Character.toString(0x1FFFD);

    @TempDir
    Path folder;

    @Test
    void theEditorTheBuilderAndTheResultDrawAnEmojiAndNotABlankOrABox() throws IOException {
        ScriptedServer.Script echo = exchange ->
                exchange.reply(200, "{\"data\":{\"say\":\"" + EMOJI + "\"}}", "Content-Type: application/json");
        Path schema = Files.writeString(folder.resolve("say.graphql"), "type Query { say(text: String): String }");
        try (ScriptedServer server = ScriptedServer.playing(echo);
                WindowRobot robot = WindowRobot.open(schema)) {
            robot.paste("{ say(text: \"" + EMOJI + "\") }");
            robot.shortcut(KeyCode.L);
            robot.paste(server.url());
            robot.run("200");

            for (String pane : List.of("#operation", "#builder", "#json")) {
                robot.await("the emoji in " + pane, () -> fontIn(robot, pane).isPresent());
                Font font = robot.read(() -> fontIn(robot, pane).orElseThrow());
                assertThat(robot.read(() -> inkOf(EMOJI, font)))
                        .as(pane)
                        .isPositive()
                        .isNotEqualTo(robot.read(() -> inkOf(UNASSIGNED, font)));
            }
        }
    }

    @Test
    void aSelectorOrAJoinerLeavesNoMarkInTheEditorOrTheResult() throws IOException {
        String marked = "a\uFE0Fb\u200Dc";
        ScriptedServer.Script echo = exchange ->
                exchange.reply(200, "{\"data\":{\"say\":\"" + marked + "\"}}", "Content-Type: application/json");
        Path schema = Files.writeString(folder.resolve("say.graphql"), "type Query { say(text: String): String }");
        try (ScriptedServer server = ScriptedServer.playing(echo);
                WindowRobot robot = WindowRobot.open(schema)) {
            robot.paste("{ say(text: \"" + marked + "\") }");
            robot.shortcut(KeyCode.L);
            robot.paste(server.url());
            robot.run("200");

            assertThat(robot.read(() -> inkedIn(robot, "#operation"))).contains("\"abc\"");
            assertThat(robot.read(() -> inkedIn(robot, "#json"))).contains("\"a\u200Ab\u200Ac\"");
            assertThat(robot.code("operation")).contains(marked);
            assertThat(robot.json()).contains(marked);
        }
    }

    @Test
    void anEmojiKeyOfWhichJavaFxReportsOnlySixteenBitsTypesTheEmoji() throws IOException {
        Path schema = Files.writeString(folder.resolve("say.graphql"), "type Query { say(text: String): String }");
        try (WindowRobot robot = WindowRobot.open(schema)) {
            robot.click("#operation");
            robot.write("# ");
            for (String key : List.of("\uF600", "\uF914", "é", "\uF8FF", "\uFB01")) {
                robot.interact(() -> robot.area("operation")
                        .fireEvent(new KeyEvent(
                                KeyEvent.KEY_TYPED, key, "", KeyCode.UNDEFINED, false, false, false, false)));
            }

            assertThat(robot.code("operation")).isEqualTo("# 😀🤔é\uF8FF\uFB01");
        }
    }

    @Test
    void theLaunchersFontConfigurationLeavesOutColourFontsAndNoOthers() throws Exception {
        Path fonts = Files.createDirectories(folder.resolve("fonts"));
        for (String name : List.of("Inter-Regular.otf", "Inter-Bold.otf")) {
            try (InputStream font = getClass().getResourceAsStream("/com/formdev/flatlaf/fonts/inter/" + name)) {
                Files.copy(font, fonts.resolve(name));
            }
        }
        Files.writeString(folder.resolve("fonts.conf"), """
                <fontconfig>
                  <dir>%s</dir>
                  <cachedir>%s</cachedir>
                  <match target="scan">
                    <test name="style"><string>Bold</string></test>
                    <edit name="color"><bool>true</bool></edit>
                  </match>
                </fontconfig>""".formatted(fonts, folder.resolve("cache")));
        ProcessBuilder listing = new ProcessBuilder("fc-list", "--format=%{file}\n");
        listing.environment().put("FONTCONFIG_PATH", folder.toString());

        assertThat(new String(listing.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactly(fonts.resolve("Inter-Regular.otf").toString());
    }

    private static Optional<Font> fontIn(WindowRobot robot, String pane) {
        return robot.stage().getScene().lookup(pane).lookupAll("*").stream()
                .flatMap(node -> node instanceof Text text && text.getText().contains(EMOJI)
                        ? Stream.of(text.getFont())
                        : Stream.empty())
                .findFirst();
    }

    private static String inkedIn(WindowRobot robot, String pane) {
        return robot.stage().getScene().lookup(pane).lookupAll("*").stream()
                .flatMap(node -> node instanceof TextFlow line ? line.getChildren().stream() : Stream.empty())
                .map(node ->
                        node instanceof Text text && !Color.TRANSPARENT.equals(text.getFill()) ? text.getText() : "")
                .collect(Collectors.joining());
    }

    private static double inkOf(String characters, Font font) {
        Text text = new Text(characters);
        text.setFont(font);
        WritableImage image = text.snapshot(null, null);
        PixelReader pixels = image.getPixelReader();
        double ink = 0;
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                ink += 1 - pixels.getColor(x, y).getBrightness();
            }
        }
        return ink;
    }
}
