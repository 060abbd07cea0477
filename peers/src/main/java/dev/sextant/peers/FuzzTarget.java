package dev.sextant.peers;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * What must hold of a parser for any bytes. An ordinary build replays the files in the resource folder
 * {@code <class name>Inputs}, without Jazzer's agent, which would slow every other test down.
 */
public abstract class FuzzTarget {
    /** Throws if a property does not hold for the input. */
    protected abstract void check(byte[] input) throws Exception;

    @TestFactory
    Stream<DynamicTest> holdsForTheKeptInputs() throws IOException, URISyntaxException {
        String name = getClass().getSimpleName() + "Inputs";
        Path folder = Path.of(
                Objects.requireNonNull(getClass().getResource(name), name).toURI());
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(
                            String.valueOf(file.getFileName()), () -> check(Files.readAllBytes(file))));
        }
    }

    @Tag("fuzz")
    @FuzzTest(maxDuration = "10m")
    void holdsForAnyInput(byte[] input) throws Exception {
        check(input == null ? new byte[0] : input);
    }
}
