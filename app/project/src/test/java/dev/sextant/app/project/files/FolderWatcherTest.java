package dev.sextant.app.project.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@EnabledOnOs(OS.LINUX)
class FolderWatcherTest {
    private final BlockingQueue<FileEvents> heard = new LinkedBlockingQueue<>();
    private final FolderWatcher watcher = new FolderWatcher(heard::add);

    @TempDir
    Path root;

    @AfterEach
    void close() {
        watcher.close();
    }

    @Test
    void aChangeIsToldUnderEachNameOfItsFolder() throws IOException, InterruptedException {
        Path real = Files.createDirectory(root.resolve("real"));
        Path link = Files.createSymbolicLink(root.resolve("link"), real);
        watcher.watch(Set.of(real, link));

        Files.createFile(real.resolve("a"));

        assertThat(heard.take())
                .isEqualTo(new FileEvents(Set.of(real.resolve("a"), link.resolve("a")), Set.of(), false));
    }

    @Test
    void aFolderThatTakesTheNameOfAnotherIsWatchedInItsPlace() throws IOException, InterruptedException {
        Path api = Files.createDirectory(root.resolve("api"));
        watcher.watch(Set.of(api));
        assertThat(watcher.watch(Set.of(api)).anyNew()).isFalse();
        Files.move(api, root.resolve("old"));
        Files.createDirectory(api);

        assertThat(watcher.watch(Set.of(api)).anyNew()).isTrue();
        Files.createDirectory(api.resolve("v1"));

        assertThat(heard.take().folders()).containsExactly(api.resolve("v1"));
    }

    @Test
    void aFolderThatTheSystemRefusesIsNamedAndOneThatIsGoneIsNot() throws IOException {
        Path loop = Files.createSymbolicLink(root.resolve("loop"), root.resolve("loop"));

        assertThat(watcher.watch(Set.of(root.resolve("gone"))).refusal()).isEmpty();
        assertThat(watcher.watch(Set.of(loop)).refusal().orElseThrow()).hasMessageStartingWith("Cannot watch " + loop);
    }
}
