package dev.sextant.client.text;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The text of a file, and the way it was stored: UTF-8 or UTF-16 with or without a byte order mark, or Windows-1252.
 * What looks like another code page is refused. Immutable. Every failure is a {@link ClientException} that names the file.
 */
public final class TextFile {
    /** The limit for an operation document, and for its variables. */
    public static final int DOCUMENT_MEGABYTES = 16;

    /** The limit for a schema. */
    public static final int SCHEMA_MEGABYTES = 128;

    private static final int PIECE = 64 << 10;
    private static final String SAVE_AS_UTF_8 = "Save it as UTF-8 text.";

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
            long size = Files.size(file);
            if (size > (long) maxMegabytes << 20) {
                throw tooLarge(file.toString(), maxMegabytes);
            }
            return decode(bytes(in, (int) size, file.toString(), maxMegabytes), file.toString());
        } catch (IOException e) {
            throw FileFaults.of("read", file.toString(), e);
        }
    }

    /** Reads a stream to its end, or to the limit. The name is for messages. */
    public static TextFile read(InputStream in, String name, int maxMegabytes) {
        try {
            return decode(bytes(in, 0, name, maxMegabytes), name);
        } catch (IOException e) {
            throw FileFaults.of("read", name, e);
        }
    }

    /** Reads in pieces that are joined only once they are known to fit, so that a refusal takes no more than the limit. */
    private static byte[] bytes(InputStream in, int expected, String name, int maxMegabytes) throws IOException {
        byte[] first = new byte[expected];
        int length = 0;
        // Not in one read, for which a file's stream would make a buffer of the same size.
        for (int read = 1; read > 0 && length < expected; length += read) {
            read = in.readNBytes(first, length, Math.min(PIECE, expected - length));
        }
        List<byte[]> rest = new ArrayList<>();
        long total = length;
        for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
            total += piece.length;
            if (total > (long) maxMegabytes << 20) {
                throw tooLarge(name, maxMegabytes);
            }
            rest.add(piece);
        }
        if (total == expected && rest.isEmpty()) {
            return first;
        }
        ByteBuffer all = ByteBuffer.allocate((int) total).put(first, 0, length);
        rest.forEach(all::put);
        return all.array();
    }

    private static TextFile decode(byte[] bytes, String name) {
        for (Encoding encoding : Encoding.candidates(bytes)) {
            Optional<String> text = encoding.decode(bytes);
            if (encoding.equals(Encoding.WESTERN)
                    && IntStream.range(0, bytes.length).allMatch(i -> bytes[i] != 0)) {
                CodePages.doubt(bytes).ifPresent(doubt -> {
                    throw ClientException.invalidInput(name + " " + doubt, SAVE_AS_UTF_8);
                });
            }
            // A zero may stand in a GraphQL string, but not in bytes whose encoding had to be guessed.
            if (text.isPresent()
                    && (encoding.equals(Encoding.DEFAULT) || text.get().indexOf(0) < 0)) {
                return new TextFile(text.get(), encoding);
            }
        }
        throw ClientException.invalidInput(name + " is not text, or is damaged.", SAVE_AS_UTF_8);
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
     * What to tell the user if the encoding is a guess: the file is not UTF-8, and could be in a code page that looks
     * like Windows-1252, such as the Turkish or the Baltic one.
     */
    public Optional<String> caveat() {
        return encoding.equals(Encoding.WESTERN)
                ? Optional.of(
                        "This is not UTF-8, and was read as Windows-1252. If its accents are wrong, save it as UTF-8.")
                : Optional.empty();
    }

    /**
     * Writes other text with this file's encoding and line ends; as UTF-8 if the encoding lacks one of its characters.
     * The file holds either the old text or the new at every moment, and keeps its owner, permissions and hard links.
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
