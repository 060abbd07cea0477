package dev.sextant.app.run;

import dev.sextant.client.ClientException;
import java.nio.file.Path;
import java.util.List;

/** Decides whether the program behind a {@code {{command.NAME}}} may run. Trusting a folder is not enough for that. */
@FunctionalInterface
public interface CommandPermission {
    CommandPermission NEVER = (commandLine, folder) -> {
        throw ClientException.invalidInput(
                "This runs a program, which is not allowed.", "If you trust it, add --allow-commands.");
    };

    CommandPermission ALWAYS = (commandLine, folder) -> {};

    /** Returns if it may, and throws if not. It may wait for the user. */
    void require(List<String> commandLine, Path folder) throws InterruptedException;
}
