package dev.sextant.benchmarks.inputs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Starts the other programs that a benchmark needs. */
public final class Programs {
    private Programs() {}

    /** Node, not yet started, on a script in {@code src/main/js}, set as for production. */
    public static ProcessBuilder node(String script, String... arguments) {
        ProcessBuilder node = new ProcessBuilder(
                "node",
                Inputs.root().resolve("benchmarks/src/main/js/" + script).toString());
        node.command().addAll(List.of(arguments));
        node.environment().put("NODE_ENV", "production");
        return node;
    }

    /** Runs a program to its end, and gives what it printed. It must succeed. */
    public static String output(ProcessBuilder program, String input) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", program.command()) + " failed:\n" + output);
        }
        return output;
    }
}
