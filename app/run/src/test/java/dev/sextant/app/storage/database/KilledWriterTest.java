package dev.sextant.app.storage.database;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.config.ProjectConfig;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.text.TextFile;
import dev.sextant.peers.ChildJvm;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real process in the middle of its writes. */
class KilledWriterTest {
    private static final String PADDING = "\n# " + "x".repeat(200_000);

    @TempDir
    Path folder;

    /** Writes ever higher numbers to all that Sextant stores, and prints each once it is stored. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            Path folder = Path.of(arguments[0]);
            Database database = new Database(folder.resolve("sextant.db"));
            WindowStateStore stateStore = new WindowStateStore(database);
            stateStore.claim("");
            for (int number = Integer.parseInt(arguments[1]); number < Integer.MAX_VALUE; number++) {
                stateStore.save("", DatabaseTest.windowState(number + PADDING));
                DatabaseTest.add(new HistoryStore(database, 5, Long.MAX_VALUE), "n" + number, PADDING);
                TextFile.create(folder.resolve("a.graphql"), number + PADDING);
                ProjectConfig.open(ProjectFolder.at(folder, true))
                        .save(List.of(new TreeChange(List.of("number"), new ValueTree(number))));
                System.out.println(number);
            }
        }
    }

    @Test
    void nothingThatWasStoredIsLostToThreeKills() throws Exception {
        kill(3);
    }

    @Test
    @Tag("interop")
    void nothingThatWasStoredIsLostToAHundredKills() throws Exception {
        kill(100);
    }

    private void kill(int times) throws Exception {
        Random random = new Random(8);
        Path temporary = Files.createDirectory(folder.resolve(".tmp"));
        for (int round = 1; round <= times; round++) {
            Process writer = new ProcessBuilder(ChildJvm.command(temporary, Writer.class, folder, round * 1_000_000))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            int stored;
            try (BufferedReader printed = writer.inputReader()) {
                stored = Integer.parseInt(printed.readLine());

                // Not a wait: it only picks the moment of the kill, anywhere in the next rounds of writes.
                LockSupport.parkNanos(random.nextInt(40_000_000));
                writer.toHandle().destroyForcibly();
                stored = printed.lines().mapToInt(Integer::parseInt).max().orElse(stored);
            } finally {
                writer.destroyForcibly().waitFor();
            }
            check(stored);
        }
    }

    private void check(int stored) {
        Database database = new Database(folder.resolve("sextant.db"));
        database.whenSetAside(aside -> {
            throw new AssertionError("The database was damaged.");
        });
        WindowStateStore stateStore = new WindowStateStore(database);
        List<String> whole = List.of(stored + PADDING, (stored + 1) + PADDING);
        WindowState windowState = stateStore.claim("").orElseThrow();
        stateStore.leave("", windowState);

        assertThat(windowState.tabs()).singleElement().matches(tab -> whole.contains(tab.text()));
        assertThat(whole.contains(TextFile.read(folder.resolve("a.graphql")).text()))
                .isTrue();
        assertThat(new HistoryStore(database).find("", ""))
                .extracting(HistoryEntry::name)
                .contains("n" + stored);
        assertThat(ProjectConfig.open(ProjectFolder.at(folder, true))
                        .sextantYaml()
                        .tree()
                        .get("number")
                        .value())
                .isIn(stored, stored + 1);
        List<String> integrity = database.transact(sql -> sql.list("PRAGMA integrity_check", row -> row.getString(1)));
        assertThat(integrity).containsExactly("ok");
    }
}
