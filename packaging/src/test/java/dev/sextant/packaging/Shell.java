package dev.sextant.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs in a folder, with no environment but what it is given. */
final class Shell {
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    record Outcome(int code, String out, String err) {}

    /** A program that may still be running. Closing it ends it. */
    record Started(Process process, Path out, Path err) implements AutoCloseable {
        Outcome finish() throws IOException, InterruptedException {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the program has ended")
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        }

        @Override
        public void close() {
            process.destroyForcibly();
        }
    }

    Shell(Path folder) {
        this.folder = folder;
        environment.put("PATH", System.getenv("PATH"));
    }

    Shell with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Started start(String input, Object... command) throws IOException {
        Path files = Files.createTempDirectory(folder, "streams");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(files.resolve("in"), input, UTF_8).toFile())
                .redirectOutput(files.resolve("out").toFile())
                .redirectError(files.resolve("err").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return new Started(builder.start(), files.resolve("out"), files.resolve("err"));
    }

    Outcome pipe(String input, Object... command) {
        try (Started started = start(input, command)) {
            return started.finish();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The output of a program that must succeed and have nothing to complain of. */
    String output(Object... command) {
        Outcome outcome = pipe("", command);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.code()).as(outcome.out()).isZero();
        return outcome.out();
    }
}
