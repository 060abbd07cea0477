package dev.sextant.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsTest {
    private final List<String> log = new ArrayList<>();

    @TempDir
    Path folder;

    private Path schema;

    @BeforeEach
    void write() throws IOException {
        schema = Files.writeString(
                folder.resolve("schema.graphql"),
                "type Query { tea: Tea } type Tea { id: ID @primaryKey  old: ID @deprecated }");
    }

    @Test
    void generatingIsSkippedUntilTheSchemaAnOptionOrAFileHasChanged() throws Exception {
        GenerateMojo goal = generate("shop");
        Path tea = folder.resolve("out/shop/Tea.java");

        goal.execute();
        goal.execute();
        Files.delete(tea);
        goal.execute();
        goal.prettyPrint = true;
        goal.execute();
        assertThat(tea).exists();
        Files.writeString(schema, "type Query { n: Int }");
        goal.execute();

        assertThat(log)
                .map(line -> line.replaceFirst(" in .*", ""))
                .containsExactly(
                        "Generated 7 files",
                        "The client is up to date.",
                        "Generated 7 files",
                        "Generated 7 files",
                        "Generated 4 files");
        assertThat(tea).doesNotExist();
        assertThat(goal.project.getCompileSourceRoots())
                .containsExactly(folder.resolve("out").toString());
    }

    @Test
    void aClientThatMovesTakesOnlyItsOwnFilesAway() throws Exception {
        generate("shop").execute();
        Path own = Files.writeString(folder.resolve("out/shop/Mine.java"), "package shop;");
        GenerateMojo second = generate("other");
        second.receipt = folder.resolve("second.txt").toFile();
        second.execute();

        generate("store").execute();

        assertThat(folder.resolve("out/shop/Tea.java")).doesNotExist();
        assertThat(List.of(own, folder.resolve("out/store/Tea.java"), folder.resolve("out/other/Tea.java")))
                .allMatch(Files::exists);
    }

    @Test
    void aSchemaThatCannotBeReadFailsTheBuildInWords() throws IOException {
        Files.writeString(schema, "type Query {");

        assertThatThrownBy(generate("shop")::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("schema.graphql:1:13");
    }

    @Test
    void checkingFailsOnAnErrorButNotOnAWarning() throws Exception {
        CheckMojo goal = configured(new CheckMojo());
        goal.operations = folder.toFile();
        assertThatThrownBy(goal::execute).hasMessageStartingWith("There are no operations to check");

        Files.writeString(folder.resolve("a.graphql"), "{ tea { ...Parts } }");
        Path parts = Files.writeString(folder.resolve("parts.graphql"), "fragment Parts on Tea { old }");
        goal.execute();
        assertThat(log)
                .hasSize(2)
                .first()
                .asString()
                .startsWith(parts + ":1:25: ")
                .contains("deprecated");

        Files.writeString(parts, "fragment Parts on Tea { di }");
        assertThatThrownBy(goal::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining(parts + ":1:25: Type \"Tea\" has no field \"di\".");
    }

    @Test
    void checkingOneFileFindsTheSharedFragmentsOfItsProject() throws Exception {
        Path operations = Files.createDirectory(folder.resolve("operations"));
        Path fragments = Files.createDirectory(folder.resolve("fragments"));
        Files.writeString(fragments.resolve("parts.graphql"), "fragment Parts on Tea { id }");
        CheckMojo goal = configured(new CheckMojo());
        goal.operations = Files.writeString(operations.resolve("a.graphql"), "{ tea { ...Parts } }")
                .toFile();
        assertThatThrownBy(goal::execute).hasMessageContaining("There is no fragment \"Parts\"");

        Path config = Files.writeString(folder.resolve("sextant.yaml"), "version: 1\n");
        goal.execute();
        assertThat(log).containsExactly("Valid operation files: 1.");

        Files.writeString(config, "version: 1\ndocuments: operations/*.graphql\n");
        assertThatThrownBy(goal::execute).hasMessageContaining("There is no fragment \"Parts\"");
    }

    private GenerateMojo generate(String packageName) {
        GenerateMojo goal = configured(new GenerateMojo());
        goal.packageName = packageName;
        goal.outputDirectory = folder.resolve("out").toFile();
        goal.receipt = folder.resolve("first.txt").toFile();
        goal.project = new MavenProject();
        return goal;
    }

    private <T extends SchemaMojo> T configured(T goal) {
        goal.schema = schema.toFile();
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                log.add(line.toString());
            }

            @Override
            public void warn(CharSequence line) {
                log.add(line.toString());
            }
        });
        return goal;
    }
}
