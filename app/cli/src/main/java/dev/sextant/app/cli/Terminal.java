package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.adapter.Session;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** The three standard streams. Results go to standard output and all else to standard error, both as UTF-8. */
public final class Terminal {
    private static final int PROGRESS_WIDTH = 30;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final InputStream in;
    private final StandardOutput out;
    private final PrintWriter err;
    private final boolean interactive;
    private final boolean showsProgress;
    private final List<Session> sessions = new CopyOnWriteArrayList<>();
    private boolean progressShown;

    /** Streams that are no terminal. */
    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, false, false);
    }

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive, boolean showsProgress) {
        this.interactive = interactive;
        this.showsProgress = showsProgress;
        this.in = in;
        this.out = new StandardOutput(out);
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    }

    /** The streams of this process. */
    public static Terminal ofProcess() {
        boolean showsProgress =
                isTerminal(2) && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        // Not System.out, which hides that a write has failed.
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), System.err, isTerminal(1), showsProgress);
    }

    /** Java can only tell whether input and output both are a terminal. Linux tells it of each stream. */
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            // From JDK 22 to 24 there is a console whether or not there is a terminal.
            int version = Runtime.version().feature();
            return (version < 22 || version > 24)
                    && Optional.ofNullable(System.console()).isPresent();
        }
    }

    /** The text with its control characters replaced: it may quote a file or a server, and a terminal obeys them. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    /** From now on, the credentials and secrets that this session sends are masked in every note. */
    Session masking(Session session) {
        sessions.add(session);
        return session;
    }

    /** Whether a person is likely to be watching. */
    boolean isAttended() {
        return interactive || showsProgress;
    }

    InputStream in() {
        return in;
    }

    StandardOutput out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Whether results go to a terminal. */
    boolean isInteractive() {
        return interactive;
    }

    /** Says how far a job has come, on a terminal only and over what it said before. An empty text wipes the line. */
    synchronized void progress(String text) {
        if (showsProgress && (progressShown || !text.isEmpty())) {
            err.print("\r" + " ".repeat(PROGRESS_WIDTH) + "\r" + text);
            err.flush();
            progressShown = !text.isEmpty();
        }
    }

    /** Tells the user something that is not the result. */
    void note(String text) {
        String masked = text;
        for (Session session : sessions) {
            masked = session.mask(masked);
        }
        noteUnmasked(masked);
    }

    /** For the address at which to sign in, which must work even if the client's ID is kept as a secret. */
    void noteUnmasked(String text) {
        progress("");
        out.flush();
        err.print(printable(text) + "\n");
        err.flush();
    }

    /** Tells the user why the job, or a part of it, cannot be done. */
    void complain(String text) {
        note("sextant: " + text);
    }
}
