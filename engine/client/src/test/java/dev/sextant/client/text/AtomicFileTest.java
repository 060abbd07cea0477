package dev.sextant.client.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOwnerTheGroupAndTheModeAreKept(boolean hardLinked) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give a file away.");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        Files.setAttribute(file, "unix:mode", 02640);
        if (hardLinked) {
            Files.createLink(folder.resolve("b"), file);
        }

        write(file, "new");

        assertThat(file).hasContent("new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode"))
                .isEqualTo(Map.of("uid", 1234, "gid", 4321, "mode", 0102640));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "new", "as long!", "a text that is longer"})
    void aHardLinkStaysTheSameFile(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old text");
        Path link = Files.createLink(folder.resolve("b"), file);

        write(file, text);

        assertThat(Files.readString(link)).isEqualTo(text);
        assertThat(Files.isSameFile(file, link)).isTrue();
        assertThat(entries()).containsExactly(file, link);
    }

    @Test
    void aWriteThatFailsLeavesBothNamesAsTheyWere() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Path link = Files.createLink(folder.resolve("b"), file);

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");

        assertThat(file).hasContent("old");
        assertThat(Files.isSameFile(file, link)).isTrue();
        assertThat(entries()).containsExactly(file, link);
    }

    /** What a kill would leave is what the name stands for at that moment, so the size is read without pause. */
    @Test
    void aHardLinkedFileIsWholeAtEveryMomentAlsoWhileItsFolderIsSwept() throws IOException {
        Path file = Files.write(folder.resolve("a"), new byte[10]);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        Path link = Files.createLink(folder.resolve("b"), file);
        Set<Long> sizes = new HashSet<>(Set.of(Files.size(file)));

        var writing = CompletableFuture.runAsync(() -> TextFile.create(file, "x".repeat(8_000_000)));
        while (!writing.isDone()) {
            sizes.add(Files.size(file));
            entries().forEach(AtomicFile::removeIfAbandoned);
        }
        writing.join();
        sizes.add(Files.size(file));

        assertThat(sizes).containsExactlyInAnyOrder(10L, 8_000_000L);
        assertThat(Files.isSameFile(file, link)).isTrue();
    }

    @Test
    void aWriteLooksAtAHundredEntriesOfItsFolderHoweverManyThereAre() throws IOException {
        for (int i = 0; i < 250; i++) {
            Files.setLastModifiedTime(
                    Files.createFile(folder.resolve(".sextant-" + UUID.randomUUID() + ".tmp")), FileTime.fromMillis(0));
        }

        write(folder.resolve("a"), "new");

        assertThat(entries()).hasSize(250 - 100 + 1);
    }

    private static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
