package dev.sextant.app.desktop.project.opening;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.storage.ErrorLog;
import dev.sextant.app.storage.UserData;
import dev.sextant.peers.ChildJvm;
import dev.sextant.peers.Conditions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A window in a process of its own, which is killed, or has a disk that it cannot write to. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class OtherProcessTest extends InBookshop {
    private static final String LARGE = "{ hours }\n" + "# Filling.\n".repeat(10_000);

    /** Opens a folder and edits its first file. Then it either waits to be killed, or saves and prints what it is told. */
    static final class OtherWindow {
        private OtherWindow() {}

        public static void main(String[] arguments) throws InterruptedException {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
                System.out.println(ErrorLog.trace(error));
                System.exit(1);
            });
            WindowRobot robot = Bookshop.open(Optional.of(arguments[0]), UserData.in(Path.of(arguments[1])));
            robot.awaitText("#titles", "all");
            if (arguments[2].equals("wait")) {
                robot.paste("query Killed { hours }");
                robot.interact(() -> robot.area("operation").moveTo(12));
                new CountDownLatch(1).await();
            }
            robot.paste(LARGE);
            robot.shortcut(KeyCode.S);
            robot.awaitText("#failure", "all.graphql was not saved");
            robot.awaitText("#windowStateError", "not being stored");
            System.out.println(robot.text("#failure") + "\n" + robot.text("#windowStateError"));
            System.exit(robot.code("operation").equals(LARGE) ? 0 : 1);
        }
    }

    @Test
    void twoWindowsRunTogetherAndTheDraftAndCaretOfOneThatIsKilledComeBack() throws Exception {
        Process other = start(List.of(), "wait");
        try {
            Conditions.await(
                    "the other window's caret to be stored",
                    () -> !shop.filesWith("\"caret\":12").isEmpty());
            try (WindowRobot robot = shop.open()) {
                Bookshop.awaitCode(robot, "operation", "query All { books { ...Cover } }\n");
                robot.shortcut(KeyCode.T);
                robot.paste("query Beside { hours }");
            }
        } finally {
            other.destroyForcibly().waitFor();
        }
        try (WindowRobot robot = shop.resume()) {
            assertThat(robot.text("#titles")).isEqualTo("all | Beside | all");
            robot.keys(KeyCode.CONTROL, KeyCode.TAB);
            assertThat(robot.code("operation")).isEqualTo("query Killed { hours }");
            assertThat(robot.text("#caret")).isEqualTo("Ln 1, Col 13");
        }
    }

    @Test
    void withNoRoomOnTheDiskTheTextStaysAndSoDoesTheFile() throws Exception {
        assertThat(failedSave(List.of("sh", "-c", "ulimit -f 64; exec \"$@\"", "sh")))
                .contains("all.graphql: File too large", "which may be full");
    }

    @Test
    void inAReadOnlyFolderTheTextStaysAndSoDoesTheFile() throws Exception {
        List<Path> locked = List.of(shop.folder.resolve("books"), Files.createDirectory(shop.homeFolder));
        locked.forEach(folder -> folder.toFile().setWritable(false));
        // The superuser may write anywhere, unless the process gives that up.
        List<String> ordinary = Files.isWritable(shop.homeFolder)
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : List.of();

        assertThat(failedSave(ordinary)).contains("all.graphql: permission is denied", "it or its folder is read-only");
    }

    private String failedSave(List<String> wrapper) throws Exception {
        Process window = start(wrapper, "save");
        String told = new String(window.getInputStream().readAllBytes(), UTF_8);
        assertThat(window.waitFor()).as(told).isZero();
        assertThat(shop.folder.resolve("books").toFile().list()).containsExactly("all.graphql");
        assertThat(shop.read("books/all.graphql")).startsWith("query All");
        return told;
    }

    private Process start(List<String> wrapper, String task) throws IOException {
        List<String> java = ChildJvm.command(
                Files.createDirectory(temporary.resolve("tmp")), OtherWindow.class, shop.folder, shop.homeFolder, task);
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(wrapper.stream(), java.stream()).toList())
                .redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }
}
