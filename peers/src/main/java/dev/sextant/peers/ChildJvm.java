package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts a class of the tests in a process of its own. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Its temporary files go to a folder, since a process that is killed leaves them behind. */
    public static List<String> command(Path temporary, Class<?> main, Object... arguments) {
        Stream<String> headless = System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.matches("(testfx|glass|monocle|prism|headless|sextant)\\..*"))
                .map(name -> "-D" + name + "=" + System.getProperty(name));
        Stream<Object> jvm = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"));
        return Stream.of(jvm, headless, Stream.of(main.getName()), Stream.of(arguments))
                .flatMap(words -> words.map(String::valueOf))
                .toList();
    }

    /** Runs a class in a heap of the given size, and fails with its output unless it ends well. Running out of memory ends it. */
    public static void runInHeap(int megabytes, Path temporary, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(command(temporary, main, arguments));
        command.addAll(1, List.of("-Xmx" + megabytes + "m", "-XX:+ExitOnOutOfMemoryError"));
        File log = temporary.resolve("log").toFile();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log)
                .start();
        try {
            if (process.waitFor() != 0) {
                throw new AssertionError(new String(Files.readAllBytes(log.toPath()), UTF_8));
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
