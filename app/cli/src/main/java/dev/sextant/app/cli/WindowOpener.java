package dev.sextant.app.cli;

import dev.sextant.client.Header;
import java.util.List;
import java.util.Optional;

/** Opens the window for a command, so that the commands do not depend on JavaFX. */
@FunctionalInterface
public interface WindowOpener {
    /**
     * Shows the window until the user closes it.
     *
     * @param target what to open; by default the sample
     * @param headers the headers to start with, if the target is a URL
     * @return false if there is no display to show it on
     */
    boolean open(Optional<String> target, List<Header> headers);
}
