package dev.sextant.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README's first steps, on each JDK from 17 on that the machine has. */
@Tag("installed")
class FreshCloneTest {
    @TempDir
    Path folder;

    static Set<Path> jdks() throws IOException {
        Set<Path> homes =
                new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
        try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
            for (Path home : installed
                    .filter(home -> Files.exists(home.resolve("bin/javac")))
                    .toList()) {
                if (Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                        .matcher(Files.readString(home.resolve("release")))
                        .find()) {
                    homes.add(home.toRealPath());
                }
            }
        }
        return homes;
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void aCloneBuildsAndOpensTheWindowInAPathWithSpacesAndSharesClassesAfterAMove(Path jdk) throws Exception {
        Path clone = folder.resolve("my projects/sextant copy");
        Shell shell = new Shell(folder);
        System.getenv().forEach(shell::with);
        shell.with("JAVA_HOME", jdk)
                .with("SEXTANT_HOME", folder.resolve("home"))
                .with("DISPLAY", "")
                .with("JAVA_OPTS", "");
        shell.output("git", "-c", "advice.detachedHead=false", "clone", "--quiet", Installed.ROOT, clone);
        Path launcher = clone.resolve("sextant");

        Shell.Outcome first = shell.pipe("", launcher);
        assertThat(first.err()).startsWith("Building Sextant.").hasLineCount(3);
        assertThat(first.out()).startsWith("{").contains("\"name\": \"Bergen\"");

        // With one, JDK 17 crashes when the window is first closed after the map has been used.
        assertThat(shell.pipe(
                        "", "grep", "-rlE", "--include=*.jar", "META-INF/\\w+\\.SF", clone.resolve("target/launcher")))
                .as("signed jars")
                .isEqualTo(new Shell.Outcome(1, "", ""));

        try (Screen screen = new Screen(folder)) {
            assertThat(openAndQuit(shell.with("DISPLAY", screen.display()), launcher, screen))
                    .isEqualTo(new Shell.Outcome(0, "", ""));
            launcher = Files.move(clone, folder.resolve("moved")).resolve("sextant");
            assertThat(openAndQuit(shell, launcher, screen)).isEqualTo(new Shell.Outcome(0, "", ""));
            shell.with("JAVA_OPTS", "-Xlog:class+load");
            assertThat(openAndQuit(shell, launcher, screen).out())
                    .contains("dev.sextant.app.desktop.MainWindow source: shared objects file");
        }
        assertThat(shell.output(launcher, "--version")).contains("dev.sextant.app.cli.Cli source: shared objects file");
    }

    private static Shell.Outcome openAndQuit(Shell shell, Path launcher, Screen screen) throws Exception {
        try (Shell.Started sextant = shell.start("", launcher)) {
            screen.awaitWindow("harbour — Sextant");
            screen.press("ctrl+q");
            return sextant.finish();
        }
    }
}
