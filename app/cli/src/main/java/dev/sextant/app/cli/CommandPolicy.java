package dev.sextant.app.cli;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.client.WireEvent;
import java.util.Optional;
import java.util.function.Consumer;

/** How {@code run} runs: it asks nothing, keeps no history, and reports on standard error. */
final class CommandPolicy implements RunPolicy {
    private final Terminal terminal;
    private final boolean reconnects;
    private final boolean verbose;

    /** Whether a later file of this command can still use a secret that no keychain takes. */
    private final boolean filesFollow;

    CommandPolicy(Terminal terminal, boolean reconnects, boolean verbose, boolean filesFollow) {
        this.terminal = terminal;
        this.reconnects = reconnects;
        this.verbose = verbose;
        this.filesFollow = filesFollow;
    }

    @Override
    public boolean reconnects() {
        return reconnects;
    }

    @Override
    public Optional<Consumer<WireEvent>> trace() {
        return verbose ? Optional.of(this::print) : Optional.empty();
    }

    @Override
    public void log(String script, String line) {
        terminal.note(line);
    }

    @Override
    public void captured(Captures.CapturedValues found) {
        found.secrets().forEach((name, kept) -> {
            if (!filesFollow || kept != Secrets.Kept.UNTIL_EXIT) {
                report(name, kept);
            }
        });
    }

    @Override
    public void loggedIn(Captures.CapturedValues found) {
        found.secrets().forEach((name, kept) -> {
            if (kept != Secrets.Kept.IN_KEYCHAIN && kept != Secrets.Kept.UNTIL_EXIT) {
                report(name, kept);
            }
        });
    }

    private void report(String name, Secrets.Kept kept) {
        terminal.note(
                switch (kept) {
                    case IN_KEYCHAIN -> "Captured the secret " + name + ", which is now in the keychain.";
                    case REFUSED -> "The secret " + name + " was captured, but the keychain refused it. Is it locked?";
                    case REFUSED_WITH_OLD_VALUE ->
                        "The secret " + name
                                + " was captured, but the keychain refused it, and still has the old value. Delete that there.";
                    case UNTIL_EXIT, NOWHERE ->
                        "The secret " + name + " was captured, but there is no keychain to keep it in.";
                });
    }

    /** In curl's form. */
    private void print(WireEvent event) {
        if (event instanceof WireEvent.Started started) {
            terminal.note("> " + started.method() + " " + started.url());
        } else if (event instanceof WireEvent.Connected connected) {
            terminal.note("* " + connected.description());
        } else if (event instanceof WireEvent.Sent sent) {
            sent.headers().forEach(header -> terminal.note("> " + header));
        } else if (event instanceof WireEvent.Answered head) {
            terminal.note("< " + head.protocol() + " " + head.status());
            head.headers().forEach(header -> terminal.note("< " + header));
        } else if (event instanceof WireEvent.Timed timed) {
            terminal.note("* " + nameOf(timed.phase()) + ": " + UnitFormatter.time(timed.duration()));
        }
    }

    private static String nameOf(WireEvent.Phase phase) {
        return switch (phase) {
            case DNS, TLS -> phase.name();
            case CONNECT -> "Connect";
            case FIRST_BYTE -> "First byte";
            case DOWNLOAD -> "Download";
        };
    }
}
