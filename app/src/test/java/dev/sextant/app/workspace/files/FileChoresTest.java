package dev.sextant.app.workspace.files;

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

class FileChoresTest {
    private final Folder folder;
    private final FileChores chores;
    private final Path outside;

    FileChoresTest(@TempDir Path temporary) throws IOException {
        folder = Folder.at(Files.createDirectory(temporary.resolve("shop")), false);
        outside = Files.createDirectory(temporary.resolve("outside"));
        chores = new FileChores(folder);
    }

    @Test
    void variablesMoveWithTheirOperationAndNothingIsOverwritten() {
        chores.create(chores.fileNamed("a"), "{ a }", "{}");
        chores.create(chores.fileNamed("b"), "{ b }", "");

        assertThatThrownBy(() -> chores.move(chores.fileNamed("a"), chores.fileNamed("b")))
                .hasMessage("b.graphql exists already.");
        chores.move(chores.fileNamed("a"), chores.fileNamed("orders/new"));

        assertThat(names()).containsExactly("b.graphql", "orders/new.graphql");
        assertThat(folder.root().resolve("orders/new.variables.json")).hasContent("{}");
    }

    @Test
    void whatWasDeletedComesBackInTurnAndIsHiddenFromGit() {
        chores.create(chores.fileNamed("a"), "{ a }", "{}");
        chores.create(chores.fileNamed("deep/b"), "{ b }", "");
        chores.delete(chores.fileNamed("a"));
        chores.delete(chores.folderNamed("deep"));

        assertThat(names()).isEmpty();
        assertThat(folder.root().resolve(".sextant-trash/.gitignore")).hasContent("*");
        assertThat(List.of(chores.restore(), chores.restore()))
                .containsExactly(chores.folderNamed("deep"), chores.fileNamed("a"));
        assertThat(names()).containsExactly("a.graphql", "deep/b.graphql");
        assertThat(folder.root().resolve("a.variables.json")).hasContent("{}");
        assertThatThrownBy(chores::restore).hasMessage("Nothing that was deleted here is left to restore.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "/a", "", "a//b", ".git/hooks", "a:b", "link/a"})
    void noNameLeadsOutOfTheWorkspace(String name) throws IOException {
        Files.createSymbolicLink(folder.root().resolve("link"), outside);

        assertThatThrownBy(() -> chores.create(chores.fileNamed(name), "", "")).isInstanceOf(ClientException.class);
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void linksOutOfTheFolderAreFollowedOnlyOnceItIsTrusted() throws IOException {
        Files.writeString(outside.resolve("a.graphql"), "{ a }");
        Files.createSymbolicLink(folder.root().resolve("link"), outside);
        Files.createSymbolicLink(folder.root().resolve("b.graphql"), outside.resolve("a.graphql"));

        assertThat(names()).isEmpty();
        assertThat(FileIndex.EMPTY
                        .rescan(new Folder(folder.root(), true), Globs.of(List.of()))
                        .files())
                .hasSize(2);
    }

    @Test
    void aScanParsesOnlyWhatChangedEvenWithinOneTickOfTheClock() throws IOException {
        Path changed = Files.writeString(chores.fileNamed("a"), "{ a }");
        Files.writeString(chores.fileNamed("b"), "{ b }");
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
