package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Standard output. A closed pipe, as after {@code head}, is not a failure; a full disk is. */
final class StandardOutput extends Writer {
    private final OutputStream stream;
    private final Writer out;
    private volatile boolean abandoned;

    StandardOutput(OutputStream stream) {
        this.stream = stream;
        out = new OutputStreamWriter(stream, UTF_8);
    }

    /** Whether nobody reads any more, so that an endless job should stop. */
    boolean isAbandoned() {
        return abandoned;
    }

    /** Writes a large result, which ends where it is as soon as nobody reads. */
    void stream(AtomicFile.Content content) {
        flush();
        try {
            if (!abandoned) {
                OutputStream buffered = new BufferedOutputStream(stream);
                content.writeTo(buffered);
                buffered.flush();
            }
        } catch (IOException e) {
            abandon(e);
        } catch (UncheckedIOException e) {
            abandon(requireNonNull(e.getCause()));
        }
    }

    void line(String text) {
        write(text);
        write("\n");
    }

    @Override
    public void write(String text) {
        write(text.toCharArray(), 0, text.length());
    }

    @Override
    public void write(char[] text, int offset, int length) {
        try {
            if (!abandoned) {
                out.write(text, offset, length);
            }
        } catch (IOException e) {
            abandon(e);
        }
    }

    @Override
    public void flush() {
        try {
            if (!abandoned) {
                out.flush();
            }
        } catch (IOException e) {
            abandon(e);
        }
    }

    @Override
    public void close() {
        flush();
    }

    private void abandon(IOException cause) {
        abandoned = true;
        String reason = String.valueOf(cause.getMessage());
        if (!reason.contains("pipe") && !reason.equals(wordsForBrokenPipe())) {
            throw new ClientException(ClientException.Kind.FILE, "Cannot write the result: " + reason + ".", "", cause);
        }
    }

    /** Java gives no error number, only the system's localized message. So break a pipe to learn that message. */
    private static String wordsForBrokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
