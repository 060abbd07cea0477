package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.peers.ChildJvm;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real window in a process whose heap is smaller than what it is sent. Running out of memory ends it. */
@Tag("slow")
class SmallHeapTest {
    private static final int HEAP_MEGABYTES = 112;
    private static final int ROWS = 16_000;
    private static final String TEXT = "x".repeat(10_000);

    @ParameterizedTest
    @ValueSource(strings = {"result", "events"})
    @Timeout(600)
    void moreThanTheHeapGoesThroughTheWindow(String what, @TempDir Path folder) throws Exception {
        ChildJvm.runInHeap(HEAP_MEGABYTES, folder, SmallHeapTest.class, what, folder.resolve("export"));

        assertThat(Files.size(folder.resolve("export"))).isGreaterThan((long) ROWS * TEXT.length());
    }

    public static void main(String[] arguments) {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.prompts.files.add(Path.of(arguments[1]));
            if (arguments[0].equals("result")) {
                readResult(robot);
            } else {
                watchEvents(robot);
            }
        } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    private static void readResult(WindowRobot robot) throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.write("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n{\"data\":{\"all\":[");
            for (int n = 1; n <= ROWS; n++) {
                exchange.write("{\"n\":" + n + ",\"text\":\"" + TEXT + (n < ROWS ? "\"}," : "needle\"}]}}"));
            }
        })) {
            run(robot, server, "{ all }", "200");
            robot.shortcut(KeyCode.DIGIT6);
            robot.shortcut(KeyCode.F);
            robot.paste("needle");
            robot.awaitText("#resultFooter", "$.data.all[15999].text");
            robot.click("#show-tree");
            robot.awaitText("#tree", "16,000 items");
            robot.click("#show-table");
            robot.awaitText("#resultFooter", "16,000 rows");
            robot.click("n");
            robot.click("n ↑");
            robot.awaitText("#table", "15999");
            robot.menu("Result", "exportLines");
            robot.awaitText("#statusMessage", "written to");
        }
    }

    private static void watchEvents(WindowRobot robot) throws IOException {
        CompletableFuture<Void> recording = new CompletableFuture<>();
        AtomicInteger sent = new AtomicInteger();
        try (var server = ScriptedServer.playing(exchange -> {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            recording.join();
            for (int n = 1; n <= ROWS; n++) {
                socket.send("{\"id\":\"1\",\"type\":\"next\",\"payload\":{\"data\":{\"n\":" + n + ",\"text\":\"" + TEXT
                        + "\"}}}");
                sent.set(n);
            }
            exchange.stall();
        })) {
            run(robot, server, "subscription { n }", "Live");
            robot.click("#recordEvents");
            robot.click("#show-table");
            recording.complete(null);
            // A step at a time, since a busy machine may need longer for all of them than one wait allows.
            IntStream.rangeClosed(1, ROWS / 1_000)
                    .forEach(step -> Conditions.await("more events", () -> sent.get() >= step * 1_000));
            robot.awaitText("#resultFooter", "16,000 events, first ");
        }
    }

    private static void run(WindowRobot robot, ScriptedServer server, String operation, String status) {
        robot.shortcut(KeyCode.L);
        robot.paste(server.url());
        robot.shortcut(KeyCode.DIGIT2);
        robot.paste(operation);
        robot.run(status);
    }
}
