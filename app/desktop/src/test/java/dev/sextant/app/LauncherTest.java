package dev.sextant.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, with stand-ins for Maven and Java that tell how they were called. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final String BUILDING = "Building Sextant. The first time, this also downloads its libraries.\n";

    private record Started(int code, String out, String err) {}

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path source;
    private Path launcher;

    @BeforeEach
    void checkOut() throws IOException {
        Path root = folder.resolve("my checkout");
        source = Files.createDirectories(root.resolve("engine/core/src/main")).resolve("A.java");
        Files.writeString(source, "class A {}");
        launcher = root.resolve("sextant");
        Files.copy(
                Path.of(System.getProperty("sextant.root"), "sextant"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
        tool("bin/mvn", "cat; echo noise; echo built >>../builds; mkdir -p app/desktop/target/launcher-build/image");
        tool("jdk/bin/java", "[ \"$1\" != -version ] || exit 0; pwd; printf '%s\\n' \"$@\"; cat; exit 7");
        environment.put("PATH", folder.resolve("bin") + ":/usr/bin:/bin");
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    }

    @Test
    void passesOnArgumentsOptionsInputFolderAndExitCodeThroughALink() throws Exception {
        launcher = Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/sextant"));
        environment.put("JAVA_OPTS", "-Xmx1g *");

        Started started = start("run", "a b", "");

        assertThat(started.out().replaceAll("(image|classes)-[\\d-]+", "$1").lines())
                .containsExactly(
                        folder.toString(),
                        "@" + folder + "/my checkout/jlink-config/jvm-options",
                        "-XX:SharedArchiveFile=" + folder + "/my checkout/target/launcher/image/classes/commands.jsa",
                        "-Xmx1g",
                        "*",
                        "-cp",
                        folder + "/my checkout/target/launcher/image/lib/*",
                        "dev.sextant.app.Main",
                        "run",
                        "a b",
                        "",
                        "input");
        assertThat(started.err()).isEqualTo(BUILDING);
        assertThat(started.code()).isEqualTo(7);
    }

    @Test
    void buildsAgainOnlyWhenASourceHasChangedWhateverItsDate() throws Exception {
        start("run");
        Files.createDirectories(source.resolveSibling("../../target/classes"));
        assertThat(start("run").err()).isEmpty();

        Files.writeString(source, "class B {}");
        Files.setLastModifiedTime(source, FileTime.fromMillis(0));
        assertThat(start("run").err()).isEqualTo(BUILDING);

        Files.delete(source);
        assertThat(start("run").err()).isEqualTo(BUILDING);
    }

    @Test
    void buildsAgainAfterAClean() throws Exception {
        start("run");
        Files.move(launcher.resolveSibling("target"), folder.resolve("cleaned"));

        assertThat(start("run").err()).isEqualTo(BUILDING);
    }

    @Test
    void twoStartsAtOnceBuildOnce() throws Exception {
        Process first = launch("run");
        Process second = launch("run");

        assertThat(List.of(first.waitFor(), second.waitFor())).containsExactly(7, 7);
        assertThat(folder.resolve("builds")).hasContent("built");
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path home = Files.createDirectories(launcher.resolveSibling("target/launcher"));
        Files.writeString(home.resolve("lock"), Long.toString(dead.pid()));

        assertThat(start("run").code()).isEqualTo(7);
    }

    @Test
    void aFailedBuildShowsItsErrorsAndStartsNothing() throws Exception {
        tool("bin/mvn", "echo '[INFO] noise'; echo '[ERROR] A.java is broken'; exit 1");

        Started started = start("run");

        assertThat(started.code()).isEqualTo(2);
        assertThat(started.out()).isEmpty();
        assertThat(started.err()).startsWith(BUILDING + "[ERROR] A.java is broken\nsextant: The build failed.");
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        tool("jdk/bin/java", "echo 'openjdk version \"1.8.0_402\"' >&2");

        assertThat(start("run").err()).contains("is too old. Install JDK 17 or newer");
    }

    @Test
    void onlyTheWindowGetsJavaFx() throws Exception {
        assertThat(start().out()).contains("--module-path");
        assertThat(start("--debug", "open", "a").out()).contains("--module-path");
        assertThat(start("My Schema.GQL").out()).contains("--module-path");
        assertThat(start("--version").out()).doesNotContain("javafx");
        assertThat(start("check", "open").out()).doesNotContain("javafx");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theWindowGetsTheFontsWithoutColourUnlessTheUserHasAConfiguration() throws Exception {
        tool("jdk/bin/java", "[ \"$1\" = -version ] || echo \"$FONTCONFIG_FILE\"");
        assertThat(start().out()).isEqualTo(folder + "/my checkout/packaging/linux/sextant-fonts.conf\n");

        environment.put("FONTCONFIG_FILE", "mine.conf");
        assertThat(start().out()).isEqualTo("mine.conf\n");
    }

    @Test
    void withoutGtkTheWindowNamesThePackageAndTheCommandsStillRun() throws Exception {
        tool("bin/ldconfig", "echo libc.so.6");
        environment.put("DISPLAY", "unused");

        Started window = start();

        assertThat(window.code()).isEqualTo(2);
        assertThat(window.err()).contains("The window needs GTK 3. Install the package libgtk-3-0");
        assertThat(start("run").code()).isEqualTo(7);
    }

    private void tool(String name, String script) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Process launch(String... arguments) throws IOException {
        var command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("stdin"), "input").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private Started start(String... arguments) throws IOException, InterruptedException {
        Process process = launch(arguments);
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Started(process.waitFor(), out, err);
    }
}
