package dev.sextant.benchmarks.inputs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** {@code server.js}, running on loopback. */
public final class Server implements AutoCloseable {
    private final Process process;
    private final String url;

    /** Starts it, with a result ready for each of the numbers of rows. */
    public Server(int... rows) throws IOException {
        String[] arguments = IntStream.of(rows).mapToObj(Integer::toString).toArray(String[]::new);
        process = Programs.node("server.js", arguments)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        url = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (url == null) {
            throw new IOException("The server did not start.");
        }
    }

    /** Its endpoint. */
    public String url() {
        return url;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
