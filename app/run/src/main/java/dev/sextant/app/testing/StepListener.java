package dev.sextant.app.testing;

import java.nio.file.Path;

/** Hears of each step that is sent. It may be called on several threads at once. */
public interface StepListener {
    default void answered(StepAnswer answer) {}

    default void wroteSnapshot(Path file) {}

    /** A line that a script has logged. */
    default void log(String script, String line) {}
}
