package dev.sextant.app.project.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileIndexTest {
    private ProjectFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws IOException {
        folder = ProjectFolder.at(Files.createDirectory(temporary.resolve("workspace")), true);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void eachRealFolderIsVisitedOnceUnderItsOwnName() throws IOException {
        for (int i = 0; i < 8; i++) {
            Path links = Files.createDirectories(folder.root().resolve("d" + i));
            Files.createSymbolicLink(links.resolve("a"), Path.of("../d" + (i + 1)));
            Files.createSymbolicLink(links.resolve("b"), Path.of("../d" + (i + 1)));
        }
        write("d8/q.graphql", "{ a }");

        assertThat(names(scan())).containsExactly("d8/q.graphql");
        assertThat(scan().folders()).hasSize(10);
        assertThat(names(scan("d0/**"))).containsExactly("d0/" + "a/".repeat(8) + "q.graphql");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            api/**/*.graphql       ; api api/v1                ; api/a.graphql api/v1/b.graphql
            ./api/*.graphql        ; api                       ; api/a.graphql
            api                    ; api api/v1                ; api/a.graphql api/v1/b.graphql
            */v1/*.graphql         ; api api/v1 target         ; api/v1/b.graphql
            {api,web}/v?/**        ; api api/v1                ; api/v1/b.graphql
            {api/v1,web}/*.graphql ; api api/v1                ; api/v1/b.graphql
            !target                ; api api/v1                ; api/a.graphql api/v1/b.graphql
            !**/target/**          ; api api/v1                ; api/a.graphql api/v1/b.graphql
            !api/*.graphql         ; api api/v1 target target/x ; api/v1/b.graphql target/x/c.graphql
            """)
    void documentsPruneTheFolders(String pattern, String folders, String files) throws IOException {
        write("api/a.graphql", "{ a }");
        write("api/v1/b.graphql", "{ b }");
        write("target/x/c.graphql", "{ c }");

        FileIndex index = scan(pattern);

        assertThat(folders(index)).containsExactly(folders.split(" "));
        assertThat(names(index)).containsExactly(files.split(" "));
    }

    @Test
    void whatGitIgnoresIsPrunedUnlessDocumentsNameIt() throws IOException {
        write(".gitignore", "target/\n*.local.graphql\nbuild/**\n");
        write("api/.gitignore", "!kept.local.graphql\n");
        for (String name : List.of("api/kept.local", "api/mine.local", "api/target/a", "target/x/b", "build/x/y/c")) {
            write(name + ".graphql", "{ a }");
        }

        assertThat(folders(scan())).containsExactly("api", "build");
        assertThat(names(scan("**/*.graphql"))).containsExactly("api/kept.local.graphql");
        assertThat(names(scan("target/**/*.graphql", "build/x", "api/mine.local.graphql")))
                .containsExactly("api/mine.local.graphql", "build/x/y/c.graphql", "target/x/b.graphql");
    }

    @Test
    void aDownloadedSchemaCountsAlthoughGitIgnoresIt() throws IOException {
        write(".gitignore", "*.graphql\n");
        write("mine.graphql", "{ a }");
        assertThat(scan().hasSchemaFiles()).isFalse();

        write("schema.graphql", "type Query { a: ID }");

        assertThat(scan().hasSchemaFiles()).isTrue();
    }

    @Test
    void theRulesOfTheRepositoryAboveHoldUnlessTheyIgnoreTheWorkspaceItself() throws IOException {
        write("api/a.graphql", "{ a }");
        write("target/b.graphql", "{ b }");
        write("../.gitignore", "/workspace/target\n");
        assertThat(folders(scan())).containsExactly("api", "target");

        write("../.git/HEAD", "");
        assertThat(folders(scan())).containsExactly("api");

        write("../.gitignore", "*\n");
        assertThat(folders(scan())).containsExactly("api", "target");
    }

    @Test
    void eventsOutsideWhatIsScannedChangeNothing() throws IOException {
        write(".gitignore", "target/");
        write("api/a.graphql", "{ a }");
        FileIndex index = scan("api/**/*.graphql");
        Set<Path> files = Set.of(write("api/build.log", ""), write("b.graphql", "{ b }"), write("web/.gitignore", ""));
        Set<Path> folders = Set.of(
                write("api/target/c.graphql", "").getParent(), folder.root().resolve("web"));

        assertThat(index.update(folder, Globs.of(List.of("api/**/*.graphql")), new FileEvents(files, folders, false)))
                .isSameAs(index);
    }

    @Test
    void aNewFolderAndAChangedGitIgnoreAreFollowed() throws IOException {
        FileIndex index = update(
                scan(),
                Set.of(),
                Set.of(write("api/v1/a.graphql", "{ a }").getParent().getParent()));
        assertThat(names(index)).containsExactly("api/v1/a.graphql");

        assertThat(folders(update(index, Set.of(write("api/.gitignore", "v1")), Set.of())))
                .containsExactly("api");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anEventCoversTheLinksToItsFileAndTheFolderThatItLeavesEmpty() throws IOException {
        Path file = write("api/a.graphql", "{ a }");
        Files.createSymbolicLink(folder.root().resolve("link.graphql"), file);

        FileIndex changed = update(scan(), Set.of(write("api/a.graphql", "{ b }")), Set.of());
        assertThat(changed.files()).map(each -> each.parsed().source().text()).containsExactly("{ b }", "{ b }");

        Files.delete(file);
        FileIndex deleted = update(changed, Set.of(file), Set.of());
        assertThat(deleted.files()).isEmpty();
        assertThat(deleted.emptyFolders()).containsExactly(file.getParent());
    }

    private FileIndex update(FileIndex index, Set<Path> files, Set<Path> folders) {
        return index.update(folder, Globs.of(List.of()), new FileEvents(files, folders, false));
    }

    private FileIndex scan(String... documents) {
        return FileIndex.EMPTY.rescan(folder, Globs.of(List.of(documents)));
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.root().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private List<String> folders(FileIndex index) {
        return index.folders().stream().map(folder::nameOf).sorted().skip(1).toList();
    }

    private static List<String> names(FileIndex index) {
        return index.files().stream().map(OperationFile::name).toList();
    }
}
