package dev.sextant.client.internal.net;

import dev.sextant.client.ClientException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** The compressions that a response may use. */
public final class ContentCodings {
    private ContentCodings() {}

    /** Narrows a wish to what can be decoded: headers copied from a browser also ask for Brotli and Zstandard. */
    public static String acceptable(@Nullable String wish) {
        String known = Arrays.stream((wish == null ? "" : wish).split(","))
                .map(String::strip)
                .filter(coding -> coding.matches("(?i)(gzip|deflate|identity)\\b.*"))
                .collect(Collectors.joining(", "));
        return known.isEmpty() ? "gzip" : known;
    }

    public static InputStream decode(@Nullable String coding, InputStream in) throws IOException {
        String name = coding == null ? "" : coding.strip().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "gzip", "x-gzip" -> new GZIPInputStream(alwaysAvailable(in), 1 << 16);
            case "deflate" -> inflating(in);
            case "br", "zstd", "compress" ->
                throw new ClientException(
                        ClientException.Kind.NOT_GRAPHQL,
                        "The response is compressed with \"" + name + "\", which was not asked for and cannot be read.",
                        "Have the server send gzip, or no compression.");
            default -> in;
        };
    }

    /** Some servers leave out the zlib wrapper that HTTP's "deflate" should have, and browsers accept both. */
    private static InputStream inflating(InputStream in) throws IOException {
        var source = new PushbackInputStream(in, 2);
        byte[] start = source.readNBytes(2);
        source.unread(start);
        boolean wrapped =
                start.length == 2 && (start[0] & 0x0F) == 8 && ((start[0] & 0xFF) << 8 | (start[1] & 0xFF)) % 31 == 0;
        return new InflaterInputStream(source, new Inflater(!wrapped)) {
            @Override
            public void close() throws IOException {
                inf.end();
                super.close();
            }
        };
    }

    /** On JDK 17, gzip data in several members is taken as ended if the next member has not arrived yet. */
    private static InputStream alwaysAvailable(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int available() {
                return 1;
            }
        };
    }
}
