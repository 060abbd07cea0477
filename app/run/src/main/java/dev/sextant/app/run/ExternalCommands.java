package dev.sextant.app.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.project.environments.PlaceholderSources;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.threads.DaemonThreads;
import dev.sextant.client.ClientException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;

/** Runs the programs behind {@code {{command.NAME}}}, without a shell, and keeps what each printed. */
final class ExternalCommands implements PlaceholderSources.CommandOutputs {
    private static final int MOST_SECONDS = 60;
    private static final int MOST_BYTES = 64 << 10;
    private static final int QUOTED_CHARACTERS = 500;

    private final CommandPermission permission;
    private final Map<List<String>, String> outputs = new ConcurrentHashMap<>();
    private final Map<List<String>, ReentrantLock> turns = new ConcurrentHashMap<>();

    ExternalCommands(CommandPermission permission) {
        this.permission = permission;
    }

    /** Requests that need a program at the same time wait for one question and one run. */
    @Override
    public String of(List<String> commandLine, PlaceholderSources sources) {
        ReentrantLock turn = turns.computeIfAbsent(commandLine, any -> new ReentrantLock());
        try {
            turn.lockInterruptibly();
            try {
                return keptOrNew(commandLine, sources);
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private String keptOrNew(List<String> commandLine, PlaceholderSources sources) throws InterruptedException {
        String output = outputs.get(commandLine);
        if (output == null) {
            Path folder = sources.folder()
                    .map(ProjectFolder::root)
                    .orElseGet(() -> Path.of("").toAbsolutePath());
            permission.require(commandLine, folder);
            output = run(commandLine, folder, sources.secrets().redactor());
            outputs.put(commandLine, output);
        }
        return output;
    }

    void forget() {
        outputs.clear();
    }

    private static String run(List<String> commandLine, Path folder, Redactor redactor) throws InterruptedException {
        String program = commandLine.get(0);
        List<String> words = new ArrayList<>(commandLine);
        words.set(0, program.startsWith(".") ? folder.resolve(program).toString() : program);
        Process process = null;
        try {
            process = new ProcessBuilder(words).directory(folder.toFile()).start();
            process.getOutputStream().close();
            Future<byte[]> out = start(process.getInputStream());
            Future<byte[]> err = start(process.getErrorStream());
            if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
                throw new TimeoutException();
            }
            if (process.exitValue() != 0) {
                String said = redactor.redactAnywhere(new String(err.get(MOST_SECONDS, TimeUnit.SECONDS), UTF_8))
                        .strip();
                throw ClientException.invalidInput(
                        program + " ended with exit code " + process.exitValue() + ".",
                        said.substring(0, Math.min(said.length(), QUOTED_CHARACTERS)));
            }
            byte[] printed = out.get(MOST_SECONDS, TimeUnit.SECONDS);
            String output = new String(printed, UTF_8).strip();
            if (output.isEmpty() || printed.length > MOST_BYTES) {
                throw ClientException.invalidInput(
                        program + " printed " + (output.isEmpty() ? "nothing." : "more than the limit of 64 KB."), "");
            }
            return output;
        } catch (TimeoutException e) {
            throw ClientException.invalidInput(program + " did not finish within " + MOST_SECONDS + " seconds.", "");
        } catch (IOException | ExecutionException e) {
            throw ClientException.invalidInput(
                    program + " cannot be run: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ".",
                    "Check that it is installed, and on the PATH.");
        } finally {
            if (process != null && process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
            }
        }
    }

    /** Reads the start of a stream and drops the rest, so that the program never waits to write. */
    private static Future<byte[]> start(InputStream stream) {
        FutureTask<byte[]> reading = new FutureTask<>(() -> {
            try (stream) {
                byte[] start = stream.readNBytes(MOST_BYTES + 1);
                stream.transferTo(OutputStream.nullOutputStream());
                return start;
            }
        });
        DaemonThreads.start("sextant-command", reading);
        return reading;
    }
}
