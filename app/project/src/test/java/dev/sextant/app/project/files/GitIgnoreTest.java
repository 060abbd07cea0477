package dev.sextant.app.project.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitIgnoreTest {
    private static final List<String> FILES = Stream.of(
                    "a",
                    "ab",
                    "a b",
                    "#a",
                    "!a",
                    "c/a",
                    "c++/a",
                    "api/a",
                    "api/x/a",
                    "api/x/y/b",
                    "x/api/b",
                    "-/1",
                    "]/A")
            .map(name -> name + ".gql")
            .toList();
    private static final String RULES = """
            api | api/ | /api | api/x | x/ | a.gql/ | /a.gql | *.gql | a* | *b* | *a*b* | ?.gql | a?b.gql | ** | /** | / | !
            api/* | api/** | a/** | **/x | **/api/a.gql | api/**/a.gql | api/**/ | **/x/**/b.gql | a**.gql | */a.gql
            c++/ | *.{gql,js} | #a.gql | \\#a.gql | \\!a.gql | a\\ b.gql | api___ | api\\_ | _api | api\\ | [ | [a
            [a-b].gql | [!a].gql | [^a]*/ | []] | [a-] | [[:upper:]].gql | [[:digit:][:upper:]].gql | [[:nope:]] | [\\]]
            *;!*/;!a.gql | api/;!api/ | api/;!api/a.gql | api/*;!api/x | !a.gql;*.gql""";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "target/, a/target, true, true",
        "target/, target, false, false",
        "/target, a/target, true, false",
        "a/**, api, true, false",
        "a/**, a, true, false",
        "a/**/b, a/b, false, true",
        "c++/, c, true, false",
        "*.[a-c]x, d/e.bx, false, true",
        "*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b, aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, false, false"
    })
    void aPatternMatches(String pattern, String path, boolean isFolder, boolean expected) {
        assertThat(GitIgnorePattern.parse(pattern).orElseThrow().matches(Path.of(path), isFolder))
                .isEqualTo(expected);
    }

    /** Each set of rules has a folder of its own, with the same files. */
    @Test
    void aScanFindsTheFilesThatGitDoes() throws IOException, InterruptedException {
        String[] sets = RULES.split(" \\| |\n", -1);
        for (int i = 0; i < sets.length; i++) {
            for (String name : FILES) {
                Path file = root.resolve(i + "/" + name);
                Files.createDirectories(file.getParent());
                Files.writeString(file, "{ a }");
            }
            Files.writeString(
                    root.resolve(i + "/.gitignore"), sets[i].replace(';', '\n').replace('_', ' '));
        }
        git("init", "--quiet");

        List<String> expected = git("ls-files", "--others", "--exclude-per-directory=.gitignore", "*.gql");

        assertThat(expected).hasSizeBetween(sets.length, sets.length * (FILES.size() - 1));
        assertThat(FileIndex.EMPTY
                        .rescan(ProjectFolder.at(root, true), Globs.of(List.of()))
                        .files())
                .map(OperationFile::name)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private List<String> git(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.ignoreCase=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process git = builder.redirectErrorStream(true).start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as(output).isZero();
        return output.lines().toList();
    }
}
