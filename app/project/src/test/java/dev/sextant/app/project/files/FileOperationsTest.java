package dev.sextant.app.project.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.ClientException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileOperationsTest {
    private final ProjectFolder folder;
    private final FileOperations fileOperations;
    private final Path outside;

    FileOperationsTest(@TempDir Path temporary) throws IOException {
        folder = ProjectFolder.at(Files.createDirectory(temporary.resolve("shop")), false);
        outside = Files.createDirectory(temporary.resolve("outside"));
        fileOperations = new FileOperations(folder);
    }

    @Test
    void variablesMoveWithTheirOperationAndNothingIsOverwritten() {
        fileOperations.create(fileOperations.fileNamed("a"), "{ a }", "{}");
        fileOperations.create(fileOperations.fileNamed("b"), "{ b }", "");

        assertThatThrownBy(() -> fileOperations.move(fileOperations.fileNamed("a"), fileOperations.fileNamed("b")))
                .hasMessage("b.graphql exists already.");
        fileOperations.move(fileOperations.fileNamed("a"), fileOperations.fileNamed("orders/new"));

        assertThat(names()).containsExactly("b.graphql", "orders/new.graphql");
        assertThat(folder.root().resolve("orders/new.variables.json")).hasContent("{}");
    }

    @Test
    void whatWasDeletedComesBackInTurnAndIsHiddenFromGit() {
        fileOperations.create(fileOperations.fileNamed("a"), "{ a }", "{}");
        fileOperations.create(fileOperations.fileNamed("deep/b"), "{ b }", "");
        fileOperations.delete(fileOperations.fileNamed("a"));
        fileOperations.delete(fileOperations.folderNamed("deep"));

        assertThat(names()).isEmpty();
        assertThat(folder.root().resolve(".sextant-trash/.gitignore")).hasContent("*");
        assertThat(List.of(fileOperations.restore(), fileOperations.restore()))
                .containsExactly(fileOperations.folderNamed("deep"), fileOperations.fileNamed("a"));
        assertThat(names()).containsExactly("a.graphql", "deep/b.graphql");
        assertThat(folder.root().resolve("a.variables.json")).hasContent("{}");
        assertThatThrownBy(fileOperations::restore).hasMessage("Nothing that was deleted here is left to restore.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "/a", "", "a//b", ".git/hooks", "a:b", "link/a"})
    void noNameLeadsOutOfTheWorkspace(String name) throws IOException {
        Files.createSymbolicLink(folder.root().resolve("link"), outside);

        assertThatThrownBy(() -> fileOperations.create(fileOperations.fileNamed(name), "", ""))
                .isInstanceOf(ClientException.class);
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void linksOutOfTheFolderAreFollowedOnlyOnceItIsTrusted() throws IOException {
        Files.writeString(outside.resolve("a.graphql"), "{ a }");
        Files.createSymbolicLink(folder.root().resolve("link"), outside);
        Files.createSymbolicLink(folder.root().resolve("b.graphql"), outside.resolve("a.graphql"));

        assertThat(names()).isEmpty();
        assertThat(FileIndex.EMPTY
                        .rescan(new ProjectFolder(folder.root(), true), Globs.of(List.of()))
                        .files())
                .hasSize(2);
    }

    @Test
    void aScanParsesOnlyWhatChangedEvenWithinOneTickOfTheClock() throws IOException {
        Path changed = Files.writeString(fileOperations.fileNamed("a"), "{ a }");
        Files.writeString(fileOperations.fileNamed("b"), "{ b }");
        FileIndex first = FileIndex.EMPTY.rescan(folder, Globs.of(List.of()));
        FileTime time = Files.getLastModifiedTime(changed);
        Files.setLastModifiedTime(Files.writeString(changed, "{ c }"), time);

        FileIndex second = first.rescan(folder, Globs.of(List.of()));

        assertThat(second.files().get(0).parsed().source().text()).isEqualTo("{ c }");
        assertThat(second.files().get(1)).isSameAs(first.files().get(1));
    }

    private List<String> names() {
        return FileIndex.EMPTY.rescan(folder, Globs.of(List.of())).files().stream()
                .map(OperationFile::name)
                .toList();
    }
}
