package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.run.LoadedApi;
import dev.sextant.peers.ChildJvm;
import dev.sextant.peers.Oversized;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The window at its limits, in a process with a heap of 256 MB. */
@Tag("slow")
class WindowLimitsTest {
    enum WindowTrial {
        SIZES,
        NESTING,
        COSTLY_INPUTS,
        REPLIES,
        STREAMS
    }

    @ParameterizedTest
    @EnumSource(WindowTrial.class)
    @Timeout(600)
    void eachFinishesOrIsRefusedByName(WindowTrial trial, @TempDir Path folder) throws Exception {
        ChildJvm.runInHeap(256, folder, WindowLimitsTest.class, trial, folder);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        Path schema = Files.writeString(folder.resolve("schema.graphql"), Oversized.SCHEMA);
        try (WindowRobot robot = WindowRobot.open(
                        Optional.of(schema.toString()), LoadedApi::open, folder.resolve("home"))
                .awaitSchema()) {
            switch (WindowTrial.valueOf(arguments[0])) {
                case SIZES -> sizes(robot, folder);
                case NESTING -> nesting(robot);
                case COSTLY_INPUTS -> costlyInputs(robot, folder);
                case REPLIES -> replies(robot);
                case STREAMS -> streams(robot);
            }
        } catch (IOException | RuntimeException | Error e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    private static void sizes(WindowRobot robot, Path folder) throws IOException {
        refused(robot, Oversized.LONG_LISTS, "and the limit is 1,000,000.");

        type(robot, Oversized.padded("{ n }", 16));
        robot.awaitText(".root", "the text would be larger than the limit of 16 MB.");
        assertThat(robot.code("operation")).isEqualTo(Oversized.LONG_LISTS);

        robot.shortcut(KeyCode.DIGIT3);
        robot.paste("{}");
        robot.paste(Oversized.padded("{\"a\": 1}", 16));
        assertThat(robot.code("variables")).isEqualTo("{}");

        robot.prompts.files.add(Oversized.hollow(folder.resolve("large.graphql"), 16));
        robot.shortcut(KeyCode.O);
        robot.awaitText("#banner", "large.graphql is larger than the limit of 16 MB.");

        robot.prompts.files.add(Oversized.hollow(folder.resolve("huge.graphql"), 128));
        robot.shortcut(KeyCode.SHIFT, KeyCode.O);
        robot.awaitText("#banner", "huge.graphql is larger than the limit of 128 MB.");

        type(robot, Oversized.MANY_PROBLEMS);
        robot.shortcut(KeyCode.DIGIT5);
        robot.keys(KeyCode.END);
        robot.awaitText("#problems", "only the first 1,000 are shown.");
    }

    private static void nesting(WindowRobot robot) {
        type(robot, Oversized.nested(500));
        robot.tick("query", "n");
        robot.shortcut(KeyCode.DIGIT2);
        robot.shortcut(KeyCode.SHIFT, KeyCode.P);
        assertThat(robot.code("operation")).contains("\n" + " ".repeat(1_000) + "n\n", "\n  n\n");
        robot.run("OK");
        assertThat(robot.json()).contains(" ".repeat(1_002) + "\"n\": ");
        showEveryView(robot, "me");

        refused(robot, Oversized.nested(501), "500 levels deep, which is the limit.");

        type(robot, Oversized.WITH_VARIABLE);
        robot.shortcut(KeyCode.DIGIT3);
        robot.paste(Oversized.nestedJson(1_000));
        robot.shortcut(KeyCode.SHIFT, KeyCode.P);
        robot.run("OK");
        robot.paste(Oversized.nestedJson(1_001));
        refused(robot, Oversized.WITH_VARIABLE, "deeper than the limit of 1,000 levels.");
    }

    private static void costlyInputs(WindowRobot robot, Path folder) throws IOException {
        for (String costly : List.of(Oversized.DOUBLING_SPREADS, Oversized.CHAIN, Oversized.REPEATS)) {
            refused(robot, "{ n(k: {}) }", "needs other defaults without end.");
            type(robot, costly);
            robot.run("OK");
            assertThat(robot.json()).containsOnlyOnce("\"n\": ");
            robot.tick("query", "me");
        }
        refused(robot, Oversized.DOUBLING_FIELDS, "more than 1,000,000 values, which is the limit.");
        refused(robot, Oversized.NESTING_CHAIN, "500 levels deep, which is the limit.");
        refused(robot, Oversized.ENDLESS_INPUT, "\"Ring.ring\" of type \"Ring!\" is required.");
        refused(robot, "{ n(d: {}) }", "10,000 other defaults, which is the limit.");

        Path workspace = Files.createDirectory(folder.resolve("workspace"));
        Files.writeString(workspace.resolve("sextant.yaml"), Oversized.ALIAS_BOMB);
        robot.prompts.files.add(workspace);
        robot.menu("File", "openFolder");
        robot.awaitText(".root", "The aliases expand to more than the limit of 1,000,000 characters.");
    }

    private static void replies(WindowRobot robot) throws IOException {
        String deepest = "{\"data\":" + Oversized.nestedJson(999) + "}";
        try (var server = ScriptedServer.playing(exchange -> {
            if (exchange.body().contains("inflating")) {
                Oversized.inflating(exchange, 1_024);
            } else if (exchange.body().isEmpty()) {
                Oversized.hugeEvent(exchange, "");
            } else {
                exchange.reply(200, exchange.body().contains("deeper") ? "{\"data\":" + deepest + "}" : deepest);
            }
        })) {
            aimAt(robot, server);
            type(robot, "{ deep: n }");
            robot.run("200");
            assertThat(robot.json().replaceAll("\\s", "")).isEqualTo(deepest.replace("\n", ""));
            showEveryView(robot, "a");

            refused(robot, "{ deeper: n }", "deeper than the limit of 1,000 levels.");
            refused(robot, "{ inflating: n }", "The response is larger than the limit of 1 GB.");
            refused(robot, "subscription { n }", "a message larger than the limit of 64 MB.");
        }
        try (var server = ScriptedServer.playing(exchange -> Oversized.inflating(exchange, 128))) {
            aimAt(robot, server);
            robot.keys(KeyCode.ENTER);
            robot.awaitText(".root", "The schema is larger than the limit of 128 MB.");
        }
    }

    private static void streams(WindowRobot robot) throws IOException {
        for (String type : List.of("text/event-stream", "multipart/mixed; boundary=-")) {
            try (var server = ScriptedServer.playing(exchange -> {
                if (exchange.body().contains("huge")) {
                    Oversized.hugeEvent(exchange, type);
                } else {
                    exchange.reply(404, "");
                }
            })) {
                aimAt(robot, server);
                String place = URI.create(server.url()).getAuthority();
                refused(robot, "subscription { huge: n }", "a message larger than the limit of 64 MB.");
                robot.awaitText("#result", place);
            }
        }
        // Together more than the heap. Each is just under 1 MB, and the 32 latest fill an eighth of it.
        String event =
                "{\"id\":\"1\",\"type\":\"next\",\"payload\":{\"data\":{\"n\":\"" + "x".repeat(1_000_000) + "\"}}}";
        try (var server = ScriptedServer.playing(exchange -> {
            if (exchange.body().isEmpty()) {
                exchange.upgrade()
                        .acknowledge()
                        .send(Collections.nCopies(300, event).toArray(String[]::new));
                exchange.stall();
            }
        })) {
            aimAt(robot, server);
            type(robot, "subscription { n }");
            robot.run("Live");
            robot.awaitText("#resultFooter", "300 events, first 268 dropped");
        }
    }

    private static void aimAt(WindowRobot robot, ScriptedServer server) {
        robot.shortcut(KeyCode.L);
        robot.paste(server.url());
    }

    private static void showEveryView(WindowRobot robot, String key) {
        robot.click("#show-tree");
        robot.awaitText("#tree", key);
        robot.click("#show-table");
        robot.awaitText("#table", key + "." + key);
        robot.click("#show-json");
    }

    private static void refused(WindowRobot robot, String operation, String limit) {
        type(robot, operation);
        robot.shortcut(KeyCode.ENTER);
        robot.awaitText("#result", limit);
    }

    private static void type(WindowRobot robot, String operation) {
        robot.shortcut(KeyCode.DIGIT2);
        robot.paste(operation);
    }
}
