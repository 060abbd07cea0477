package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.json.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What a command printed and how it ended. */
record Outcome(int code, String out, String err) {
    static Outcome of(Object... arguments) {
        return withInput("", arguments);
    }

    static Outcome withInput(String input, Object... arguments) {
        return run(input, (target, headers) -> false, arguments);
    }

    static Outcome run(String input, WindowOpener window, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        int code = new Cli(terminal, window)
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The outcome of a job that could not be done. */
    static Outcome failure(String... lines) {
        return new Outcome(2, "", "sextant: " + String.join("\n", lines) + "\n");
    }

    /** Standard output, which must be one JSON value, on one line. */
    String json() {
        return Json.write(Json.parse(out));
    }
}
