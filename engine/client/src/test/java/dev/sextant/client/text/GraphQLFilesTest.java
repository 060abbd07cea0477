package dev.sextant.client.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class GraphQLFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFolderWithManyLinksToItIsSearchedOnceUnderItsOwnName() throws IOException {
        Path file = Files.createFile(chain(8).resolve("q.graphql"));

        assertThat(GraphQLFiles.under(folder)).containsExactly(file);
    }

    @Test
    void aFolderThatOnlyLinksLeadToIsSearchedOnceUnderTheFirst() throws IOException {
        Path last = chain(8);
        Files.createFile(last.resolve("q.graphql"));
        Files.createSymbolicLink(last.resolve("loop"), folder.resolve("d0"));

        assertThat(GraphQLFiles.under(folder.resolve("d0")))
                .containsExactly(folder.resolve("d0/" + "a/".repeat(8) + "q.graphql"));
    }

    @Test
    void aLinkToAFileIsListedEvenIfItLeadsNowhere() throws IOException {
        Path file = Files.createFile(folder.resolve("a.graphql"));
        Path link = Files.createSymbolicLink(folder.resolve("b.graphql"), file);
        Path dangling = Files.createSymbolicLink(folder.resolve("c.graphql"), folder.resolve("gone"));

        assertThat(GraphQLFiles.under(folder)).containsExactly(file, link, dangling);
        assertThat(GraphQLFiles.under(file)).containsExactly(file);
        assertThatThrownBy(() -> GraphQLFiles.under(folder.resolve("gone")))
                .hasMessage("Cannot read " + folder.resolve("gone") + ": there is no such file or folder.");
    }

    /** Makes folders that each have two links to the next, and returns the last. */
    private Path chain(int links) throws IOException {
        Path last = Files.createDirectory(folder.resolve("d0"));
        for (int i = 1; i <= links; i++) {
            Path next = Files.createDirectory(folder.resolve("d" + i));
            Files.createSymbolicLink(last.resolve("a"), next);
            Files.createSymbolicLink(last.resolve("b"), next);
            last = next;
        }
        return last;
    }
}
