package dev.sextant.client.text;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The text of a file, and the way it was stored: UTF-8 or UTF-16 with or without a byte order mark, or Windows-1252.
 * Immutable. Every failure is a {@link ClientException} that names the file.
 */
public final class TextFile {
    /** The limit for an operation document, and for its variables. */
    public static final int DOCUMENT_MEGABYTES = 16;

    /** The limit for a schema. */
    public static final int SCHEMA_MEGABYTES = 128;

    private final String text;
    private final Encoding encoding;
    private final String lineEnd;

    private TextFile(String stored, Encoding encoding) {
        this.text = withLineFeeds(stored);
        this.encoding = encoding;
        this.lineEnd = firstLineEnd(stored);
    }

    /** Reads a file no larger than an operation document may be. */
    public static TextFile read(Path file) {
        return read(file, DOCUMENT_MEGABYTES);
    }

    /** Reads a file no larger than the limit. */
    public static TextFile read(Path file, int maxMegabytes) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > (long) maxMegabytes << 20) {
                throw tooLarge(file.toString(), maxMegabytes);
            }
            return read(in, file.toString(), maxMegabytes);
        } catch (IOException e) {
            throw FileFaults.of("read", file.toString(), e);
        }
    }

    /** Reads a stream to its end, or to the limit. The name is for messages. */
    public static TextFile read(InputStream in, String name, int maxMegabytes) {
        byte[] bytes;
        try {
            bytes = in.readNBytes((maxMegabytes << 20) + 1);
        } catch (IOException e) {
            throw FileFaults.of("read", name, e);
        }
        if (bytes.length > maxMegabytes << 20) {
            throw tooLarge(name, maxMegabytes);
        }
        for (Encoding encoding : Encoding.candidates(bytes)) {
            Optional<String> text = encoding.decode(bytes);
            // A zero may stand in a GraphQL string, but not in bytes whose encoding had to be guessed.
            if (text.isPresent()
                    && (encoding.equals(Encoding.DEFAULT) || text.get().indexOf(0) < 0)) {
                return new TextFile(text.get(), encoding);
            }
        }
        throw new ClientException(Kind.INVALID_INPUT, name + " is not text, or is damaged.", "Save it as UTF-8 text.");
    }

    /** Writes a file as UTF-8 with line feeds, atomically. */
    public static TextFile create(Path file, String text) {
        return new TextFile("", Encoding.DEFAULT).write(file, text);
    }

    /** The text, with {@code \n} for every line end and no byte order mark. */
    public String text() {
        return text;
    }

    /**
     * Writes other text with this file's encoding and line ends; as UTF-8 if the encoding lacks one of its characters.
     * The file holds either the old text or the new at every moment, and keeps its permissions.
     *
     * @return the file as it is now
     */
    public TextFile write(Path file, String newText) {
        String stored = withLineFeeds(newText).replace("\n", lineEnd);
        try {
            AtomicFile.write(file, out -> out.write(encoding.encode(stored)));
        } catch (IOException e) {
            throw FileFaults.of("write", file.toString(), e);
        }
        return new TextFile(stored, encoding);
    }

    private static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String firstLineEnd(String text) {
        int feed = text.indexOf('\n');
        if (feed < 0) {
            return text.indexOf('\r') < 0 ? "\n" : "\r";
        }
        return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
    }

    private static ClientException tooLarge(String name, int maxMegabytes) {
        return new ClientException(Kind.TOO_LARGE, name + " is larger than the limit of " + maxMegabytes + " MB.", "");
    }
}
