package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.regex.Pattern;

/** The three standard streams. Results go to standard output and all else to standard error, both as UTF-8. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final InputStream in;
    private final ResultWriter out;
    private final PrintWriter err;

    Terminal(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new ResultWriter(out);
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    }

    /** The streams of this process. */
    public static Terminal ofProcess() {
        // Not System.out, which hides that a write has failed.
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
    }

    /** The text with its control characters replaced: it may quote a file or a server, and a terminal obeys them. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    InputStream in() {
        return in;
    }

    ResultWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Tells the user something that is not the result. */
    void note(String text) {
        out.flush();
        err.print(printable(text) + "\n");
        err.flush();
    }

    /** Tells the user why the job, or a part of it, cannot be done. */
    void complain(String text) {
        note("sextant: " + text);
    }
}
