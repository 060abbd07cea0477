package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Inputs at the limits and past them, for the commands and the window alike. */
public final class Oversized {
    public static final String SOUND_SCHEMA = """
            type Query { me: Query  all(first: Int): [Query!]!  n(a: Deep, k: Knot, d: D0): Int }
            input Deep { a: Deep }
            input Knot { a: Int }
            input D60 { a: Int }
            """ + numbered(60, "input D%1$d { a: D%2$d = {} b: D%2$d = {} }");

    /** Has a default and an input type that need themselves, and loads with warnings. */
    public static final String SCHEMA = SOUND_SCHEMA + """
            extend input Knot { knot: Knot = {} }
            input Ring { ring: Ring! }
            extend type Query { wear(ring: Ring!): Int }
            """;

    public static final String ENDLESS_INPUT = "{ wear(ring: { ring: {} }) }";

    public static final String WITH_VARIABLE = "query ($a: Deep) { n(a: $a) }";
    public static final String DOUBLING_SPREADS = fragments(60, "...F%2$d ...F%2$d");
    public static final String DOUBLING_FIELDS = fragments(60, "a: me { ...F%2$d } b: me { ...F%2$d }");
    public static final String CHAIN = fragments(5_000, "n ...F%2$d");
    public static final String NESTING_CHAIN = fragments(5_000, "me { ...F%2$d }");
    public static final String REPEATS = "{\n" + "n\n".repeat(30_000) + "}";
    public static final String MANY_PROBLEMS = "{\n" + numbered(5_000, "x%1$d") + "}";
    public static final String LONG_LISTS = "{ all(first: 1000) { all(first: 1000) { n } } }";
    public static final String ALIAS_BOMB = "a0: &a0 [x, x]\n" + numbered(60, "a%2$d: &a%2$d [*a%1$d, *a%1$d]");

    private static final String MEGABYTE = " ".repeat(1 << 20);

    private Oversized() {}

    /** An operation with so many levels of selections. */
    public static String nested(int levels) {
        return "{ me\n".repeat(levels - 1) + "{ n }" + "\n}".repeat(levels - 1);
    }

    /** JSON with so many levels of objects. */
    public static String nestedJson(int levels) {
        return "{\"a\":\n".repeat(levels - 1) + "{}" + "\n}".repeat(levels - 1);
    }

    /** A text followed by spaces, so that it is just over a size. */
    public static String padded(String text, int megabytes) {
        return text + MEGABYTE.repeat(megabytes);
    }

    /** A file that is one byte over a size, and takes no room. */
    public static Path hollow(Path file, int megabytes) throws IOException {
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(((long) megabytes << 20) + 1);
        }
        return file;
    }

    /** Responses with so many megabytes, which gzip makes a thousandth of that. */
    public static void inflating(Exchange exchange, int megabytes) throws IOException {
        var all = new ByteArrayOutputStream();
        all.write(gzip("{\"data\":{}}"));
        byte[] member = gzip(MEGABYTE);
        for (int i = 0; i < megabytes; i++) {
            all.write(member);
        }
        exchange.reply(200, all.toByteArray(), "Content-Encoding: gzip");
    }

    /** Starts an event of more than 64 MB, on a WebSocket or else as a stream of the given type. */
    public static void hugeEvent(Exchange exchange, String type) throws IOException {
        if (!exchange.header("Upgrade").isEmpty()) {
            exchange.upgrade().acknowledge().announce((64 << 20) + 1);
        } else {
            exchange.stream(type);
            exchange.write(type.startsWith("text") ? "data: " : "---\r\n\r\n");
            for (int megabytes = 0; megabytes < 66; megabytes++) {
                exchange.write(MEGABYTE);
            }
        }
        exchange.stall();
    }

    private static byte[] gzip(String text) throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(text.getBytes(UTF_8));
        }
        return zipped.toByteArray();
    }

    private static String fragments(int count, String selections) {
        return "{ ...F0 }\n" + numbered(count, "fragment F%1$d on Query { " + selections + " }") + "fragment F" + count
                + " on Query { n }";
    }

    private static String numbered(int count, String line) {
        return IntStream.range(0, count)
                .mapToObj(n -> String.format(Locale.ROOT, line, n, n + 1) + "\n")
                .collect(Collectors.joining());
    }
}
