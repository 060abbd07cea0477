package dev.sextant.app.testing;

import dev.sextant.client.Request;
import dev.sextant.client.Response;
import java.nio.file.Path;
import java.time.Duration;

/** Hears of each step that is sent. It may be called on several threads at once. */
public interface StepListener {
    default void answered(TestFile file, TestStep step, Duration elapsed) {}

    /** A response or an event, with the request that it answers. */
    default void received(Request request, Response response) {}

    default void wroteSnapshot(Path file) {}

    /** A line that a script has logged. */
    default void log(String script, String line) {}
}
