package dev.sextant.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void showsThePlaceTheMessageAndTheLine() {
        assertThat(Outcome.withInput("{ ports { nmae } }", "check", "--schema", "sample", "-"))
                .isEqualTo(new Outcome(1, """
                        -:1:11: error: Type "Port" has no field "nmae". Did you mean "name"?
                         1 | { ports { nmae } }
                           |           ^^^^
                        """, "Checked 1 file: 1 error, 0 warnings.\n"));
    }

    @Test
    void jsonHasTheAgreedShapeAndCountsColumnsInUtf16() {
        Outcome outcome =
                Outcome.withInput("{ port(code: \"🙂🙂\") { nmae } }", "check", "--schema=sample", "--json", "-");

        assertThat(outcome.json()).isEqualTo("""
                [{"file":"-","severity":"error","rule":"FieldsOnCorrectType",\
                "message":"Type \\"Port\\" has no field \\"nmae\\". Did you mean \\"name\\"?",\
                "locations":[{"line":1,"column":24}]}]""");
    }

    @Test
    void aWarningDoesNotFailTheCheck() throws IOException {
        write("a", "{ ships { nodes { callSign } } }");

        assertThat(problems(0)).containsExactly("a warning NoDeprecated 1:19");
    }

    @Test
    void fragmentsAreSharedAndALibrarysAreNotUnused() throws IOException {
        write("a", "query A($n: Int) { ports { ...Name } }");
        write("lib", "fragment Name on Port { name ...Ships }\nfragment Spare on Port { code }");
        write("more", "fragment Ships on Port { ships(first: $n) { totalCount } }");

        assertThat(problems(0)).isEmpty();
    }

    @Test
    void anErrorInASharedFragmentIsReportedOnceInItsOwnFile() throws IOException {
        write("a", "query A { ports { ...Name } }");
        write("b", "query B { ports { ...Name } }");
        write("lib", "fragment Name on Port { nmae }");

        assertThat(problems(1)).containsExactly("lib error FieldsOnCorrectType 1:25");
    }

    @Test
    void aLibrarysFragmentGoesBeforeAnotherOperationsOfTheSameName() throws IOException {
        write("a", "{ ships { ...Parts } } fragment Parts on ShipConnection { totalCount }");
        write("b", "{ ports { ...Parts } }");
        write("lib", "fragment Parts on Port { name }");
        write("z", "{ ships { ...Parts } } fragment Parts on ShipConnection { totalCount }");

        assertThat(problems(0))
                .containsExactly(
                        "a warning UniqueFragmentNames 1:33",
                        "lib warning UniqueFragmentNames 1:10",
                        "z warning UniqueFragmentNames 1:33");
    }

    @Test
    void eachFileIsItsOwnDocument() throws IOException {
        write("a", "{ ports { ...Own } } fragment Own on Port { name }");
        write("b", "{ ships { ...Own } } fragment Own on ShipConnection { totalCount }");

        assertThat(problems(0))
                .containsExactly("a warning UniqueFragmentNames 1:31", "b warning UniqueFragmentNames 1:31");
    }

    @Test
    void syntaxErrorsAndEmptyFilesAreErrors() throws IOException {
        write("a", "{ ports { name ? } }");
        write("b", "");

        assertThat(problems(1)).containsExactly("a error Syntax 1:16", "b error Syntax 1:1");
    }

    @Test
    void theSchemaMayLieAmongTheOperations() throws IOException {
        write("schema", "type Query { lamp: ID }");
        write("a", "{ lamp }");

        assertThat(Outcome.of("check", "--schema", folder, folder, folder.resolve("a.graphql")))
                .isEqualTo(new Outcome(0, "", "Checked 1 file: 0 errors, 0 warnings.\n"));
    }

    @Test
    void aFolderWithNothingToCheckIsNoSuccess() {
        Outcome outcome = Outcome.of("check", "--schema", "sample", folder);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("sextant: There are no GraphQL files in " + folder);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name + ".graphql"), text);
    }

    private List<String> problems(int expectedCode) {
        Outcome outcome = Outcome.of("check", "--schema", "sample", "--json", folder);
        assertThat(outcome.code()).as(outcome.toString()).isEqualTo(expectedCode);
        return ((List<?>) Json.parse(outcome.out()))
                .stream().map(entry -> summary((Map<?, ?>) entry)).toList();
    }

    private String summary(Map<?, ?> problem) {
        Map<?, ?> place = (Map<?, ?>) ((List<?>) problem.get("locations")).get(0);
        String file = folder.relativize(Path.of((String) problem.get("file")))
                .toString()
                .replace(".graphql", "");
        return "%s %s %s %s:%s"
                .formatted(file, problem.get("severity"), problem.get("rule"), place.get("line"), place.get("column"));
    }
}
