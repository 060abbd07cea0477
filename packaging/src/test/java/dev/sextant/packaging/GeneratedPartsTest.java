package dev.sextant.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class GeneratedPartsTest {
    @TempDir
    Path folder;

    @Test
    void theManPageAndEachCompletionNameEveryOptionOfEveryCommand() {
        CommandLine root = Generate.commands();
        List<String> texts = List.of(
                ManPage.of(root, "1").replace("\\-", "-"),
                Completions.bash(root),
                Completions.zsh(root),
                Completions.fish(root).replace(" -l ", " --"));

        root.getSubcommands()
                .forEach((name, command) -> assertThat(texts)
                        .allSatisfy(text -> assertThat(text)
                                .contains(name)
                                .contains(command.getCommandSpec().options().stream()
                                        .map(OptionSpec::longestName)
                                        .toList())));
    }

    @Test
    void mergingKeepsClassesAndResourcesAndTurnsServicesIntoTheDescriptor() throws IOException {
        Path first = jar(
                "a-1.jar",
                Map.of(
                        "a/A.class",
                        "",
                        "META-INF/services/s.Service",
                        "# note\na.A$Inner",
                        "module-info.class",
                        "",
                        "META-INF/LICENSE",
                        ""));
        Path second = jar(
                "b-1.jar",
                Map.of(
                        "META-INF/resources/font.ttf",
                        "",
                        "META-INF/services/s.Service",
                        "b.B",
                        "module-info.class",
                        ""));

        MergedModule module = MergedModule.write(List.of(first, second), folder.resolve("all.jar"));

        try (ZipFile merged = new ZipFile(folder.resolve("all.jar").toFile())) {
            assertThat(merged.stream().map(ZipEntry::getName))
                    .containsExactly("a/A.class", "META-INF/resources/font.ttf");
        }
        assertThat(module.descriptor(List.of("java.logging"))).isEqualTo("""
                open module dev.sextant {
                    requires java.logging;
                    uses s.Service;
                    provides s.Service with a.A.Inner, b.B;
                }
                """);
    }

    @Test
    void twoJarsWithOneFileAreRefused() throws IOException {
        List<Path> jars = List.of(jar("a-1.jar", Map.of("x/X.class", "")), jar("b-1.jar", Map.of("x/X.class", "")));

        assertThatThrownBy(() -> MergedModule.write(jars, folder.resolve("all.jar")))
                .hasMessage("a-1.jar and b-1.jar both have x/X.class.");
    }

    @Test
    void aLibraryBringsItsOwnLicenceFilesAndTheStandardText() throws IOException {
        Path jar = jar("rope-2.jar", Map.of("META-INF/NOTICE", "Knots.", "rope/Notice.class", ""));

        new Licences(List.of("rope\tMIT\tRope, a library")).write(List.of(jar), folder.resolve("out"));

        assertThat(folder.resolve("out/LIBRARIES.txt")).content().endsWith("\nrope-2\n  Rope, a library\n  MIT\n");
        assertThat(folder.resolve("out/MIT.txt")).content().contains("Permission is hereby granted");
        assertThat(folder.resolve("out/rope-2/META-INF/NOTICE")).hasContent("Knots.");
        assertThat(folder.resolve("out/rope-2/rope")).doesNotExist();
    }

    @Test
    void aLibraryOfUnknownLicenceStopsTheBuild() throws IOException {
        List<Path> jars = List.of(jar("chain-1.jar", Map.of("a", "")));

        assertThatThrownBy(() -> new Licences(List.of()).write(jars, folder.resolve("out")))
                .hasMessage("The licence of chain-1 is not known. Add it to packaging/libraries.tsv.");
    }

    @Test
    void theIconsContainersStateThePicturesLength() {
        assertThat(Icons.ico(new byte[] {7, 8}))
                .containsExactly(0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0, 2, 0, 0, 0, 22, 0, 0, 0, 7, 8);
        assertThat(Icons.icns(new byte[] {7, 8}))
                .containsExactly('i', 'c', 'n', 's', 0, 0, 0, 18, 'i', 'c', '0', '8', 0, 0, 0, 10, 7, 8);
    }

    private Path jar(String name, Map<String, String> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
