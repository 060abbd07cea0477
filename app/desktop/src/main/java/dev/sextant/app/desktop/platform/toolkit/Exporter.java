package dev.sextant.app.desktop.platform.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.text.AtomicFile;
import dev.sextant.client.text.FileFaults;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Puts parts of results on the clipboard and into files, off the UI thread, with progress and Cancel. */
public final class Exporter {
    /** The clipboard takes a string, and the system copies it several times over. */
    public static final int MOST_COPIED = 16_000_000;

    private static final int PROGRESS_STEP = 4_000_000;

    private final BackgroundJobs jobs;
    private final Prompts prompts;
    private final Consumer<Notice> announcer;

    public Exporter(BackgroundJobs jobs, Prompts prompts, Consumer<Notice> announcer) {
        this.jobs = jobs;
        this.prompts = prompts;
        this.announcer = announcer;
    }

    /** A string's characters in UTF-8, or any other value as indented JSON. */
    public static AtomicFile.Content contentOf(JsonValue value) {
        if (value.kind() != JsonValue.Kind.STRING) {
            return out -> value.writeTo(out, true);
        }
        return out -> {
            StringBuilder text = new StringBuilder();
            value.read(next -> {
                if (text.appendCodePoint(next).length() > 8_192) {
                    drain(text, out);
                }
                return true;
            });
            drain(text, out);
        };
    }

    /** Copies text in UTF-8, and then says something in the status bar. */
    public void copy(AtomicFile.Content content, String statusMessage) {
        jobs.start(
                Messages.text("export.copying"),
                progress -> {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    content.writeTo(new Counting(bytes, count -> {
                        if (count > MOST_COPIED) {
                            throw new ClientException(
                                    ClientException.Kind.TOO_LARGE,
                                    Messages.text("export.tooLarge"),
                                    Messages.text("export.tooLarge.advice"));
                        }
                    }));
                    return bytes.toString(UTF_8);
                },
                text -> {
                    Views.copy(text);
                    jobs.statusMessage().set(statusMessage);
                },
                cause -> report("export.notCopied", cause));
    }

    public void copy(String text, String statusMessage) {
        copy(out -> out.write(text.getBytes(UTF_8)), statusMessage);
    }

    /** Asks where, and writes a file. One that was there stays as it was unless all goes well. */
    public void export(String suggestedName, AtomicFile.Content content) {
        prompts.placeToExport(suggestedName)
                .ifPresent(file -> jobs.start(
                        Messages.text("export.exporting", file.getFileName()),
                        progress -> write(file, content, progress),
                        size -> jobs.statusMessage()
                                .set(Messages.text("export.exported", UnitFormatter.size(size), file)),
                        cause -> report("export.notExported", cause)));
    }

    public void report(String titleKey, Throwable cause) {
        announcer.accept(Notice.failure(Messages.text(titleKey), Messages.cause(cause)));
    }

    private static long write(Path file, AtomicFile.Content content, Consumer<String> progress) {
        AtomicLong reported = new AtomicLong();
        try {
            AtomicFile.write(
                    file,
                    out -> content.writeTo(new Counting(out, count -> {
                        if (count - reported.get() >= PROGRESS_STEP) {
                            reported.set(count);
                            progress.accept(UnitFormatter.size(count));
                        }
                    })));
            return Files.size(file);
        } catch (IOException e) {
            throw FileFaults.of("write", file.toString(), e);
        } catch (UncheckedIOException e) {
            throw FileFaults.of("write", file.toString(), requireNonNull(e.getCause()));
        }
    }

    private static void drain(StringBuilder text, OutputStream out) {
        try {
            out.write(text.toString().getBytes(UTF_8));
            text.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reports the running total of bytes, before each write. */
    private static final class Counting extends FilterOutputStream {
        private final LongConsumer listener;
        private long count;

        Counting(OutputStream out, LongConsumer listener) {
            super(out);
            this.listener = listener;
        }

        @Override
        public void write(int next) throws IOException {
            listener.accept(++count);
            out.write(next);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            count += length;
            listener.accept(count);
            out.write(bytes, offset, length);
        }
    }
}
