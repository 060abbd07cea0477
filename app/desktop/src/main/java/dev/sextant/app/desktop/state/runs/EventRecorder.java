package dev.sextant.app.desktop.state.runs;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.FileFaults;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes every event of a subscription to a file as JSON Lines, whether or not the window keeps it. */
final class EventRecorder {
    private final Path file;
    private final Consumer<ClientException> failed;
    private final List<ReceivedResponse> earlier = new ArrayList<>();
    private @Nullable OutputStream out;
    private boolean ended;

    EventRecorder(Path file, Consumer<ClientException> failed) {
        this.file = file;
        this.failed = failed;
    }

    Path file() {
        return file;
    }

    /** Adds events that came before the recording began. Nothing is written yet. */
    synchronized void startWith(List<ReceivedResponse> replies) {
        earlier.addAll(replies);
    }

    synchronized void write(ReceivedResponse reply) {
        earlier.add(reply);
        flush();
    }

    /** Makes the file if it is not there yet, and writes what is due. */
    synchronized void flush() {
        try {
            if (!ended) {
                out = out == null ? new BufferedOutputStream(Files.newOutputStream(file)) : out;
                for (ReceivedResponse reply : earlier) {
                    reply.writeTo(out);
                    out.write('\n');
                }
                out.flush();
            }
        } catch (IOException e) {
            fail(e);
        }
        earlier.clear();
    }

    synchronized void close() {
        flush();
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            fail(e);
        }
        ended = true;
    }

    private void fail(IOException cause) {
        if (!ended) {
            ended = true;
            failed.accept(FileFaults.of("record to", file.toString(), cause));
        }
    }
}
