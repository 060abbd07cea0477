package dev.sextant.app.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts a class of the tests in a process of its own. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Its temporary files go to a folder, since a process that is killed leaves them behind. */
    public static List<String> command(Path temporary, Class<?> main, Object... arguments) {
        Stream<String> headless = System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.matches("(testfx|glass|monocle|prism|headless)\\..*"))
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
}
