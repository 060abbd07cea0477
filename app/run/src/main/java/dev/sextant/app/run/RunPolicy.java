package dev.sextant.app.run;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.client.WireEvent;
import java.util.Optional;
import java.util.function.Consumer;

/** What differs between front ends when they run an operation. No method is called on a UI thread. */
public interface RunPolicy {
    /** Asks nothing, and keeps nothing. */
    RunPolicy UNATTENDED = new RunPolicy() {};

    /** Whether a mutation may go to a production environment. It may wait for the user. */
    default boolean confirmsMutation(String environment, String operation) throws InterruptedException {
        return true;
    }

    /** Whether a subscription that loses its connection starts again. */
    default boolean reconnects() {
        return false;
    }

    /** Where runs are recorded, if anywhere. */
    default Optional<HistoryWriter> history() {
        return Optional.empty();
    }

    /** The listener for the raw request and response. It is fetched for each request, and so for each page. */
    default Optional<Consumer<WireEvent>> trace() {
        return Optional.empty();
    }

    /** Receives a line that a script has logged, with the secrets masked. */
    default void log(String script, String line) {}

    /** As {@link #captured}, for a login that ran without being asked for. */
    default void loggedIn(Captures.CapturedValues found) {
        captured(found);
    }

    /** Receives the values captured from a response or set by a script, before the run's listener receives that response. */
    default void captured(Captures.CapturedValues found) {}
}
