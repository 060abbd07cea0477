package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bytes of a JSON text, a page at a time. The latest pages of a text that is not in memory are kept. */
final class Store {
    private static final int PAGE_BYTES = 16 << 10;
    private static final int KEPT_PAGES = 64;

    private final int size;
    private final @Nullable Supplier<InputStream> source;

    /** Never changed, and only read with methods that change nothing in it either. */
    private final BitSet blanks;

    // Threads share this without a lock: a page's fields are final, and a page that is lost is read again.
    private final @Nullable Page[] kept;

    /** Bytes from some offset on. */
    static final class Page {
        final int start;
        final byte[] bytes;

        Page(int start, byte[] bytes) {
            this.start = start;
            this.bytes = bytes;
        }
    }

    Store(byte[] bytes) {
        size = bytes.length;
        source = null;
        blanks = new BitSet(0);
        kept = new Page[] {new Page(0, bytes)};
    }

    Store(int size, Supplier<InputStream> source) {
        this(size, source, new BitSet(0));
    }

    private Store(int size, Supplier<InputStream> source, BitSet blanks) {
        this.blanks = blanks;
        this.size = size;
        this.source = source;
        kept = new Page[KEPT_PAGES];
    }

    /** The same text with spaces at some offsets. */
    Store blanking(BitSet offsets) {
        return source == null ? new Store(blanked(pageAt(0).bytes.clone(), offsets)) : new Store(size, source, offsets);
    }

    int size() {
        return size;
    }

    /** The page that holds an offset. */
    Page pageAt(int offset) {
        if (source == null) {
            return requireNonNull(kept[0]);
        }
        int number = offset / PAGE_BYTES;
        Page page = kept[number % KEPT_PAGES];
        if (page == null || page.start != number * PAGE_BYTES) {
            page = read(source, number * PAGE_BYTES);
            kept[number % KEPT_PAGES] = page;
        }
        return page;
    }

    /** Copies as many of the wanted bytes as one page has, and returns their number. */
    int copy(int from, byte[] into, int offset, int length) {
        Page page = pageAt(from);
        int count = Math.min(length, page.start + page.bytes.length - from);
        System.arraycopy(page.bytes, from - page.start, into, offset, count);
        return count;
    }

    String text(int from, int to) {
        byte[] bytes = new byte[to - from];
        for (int done = 0; done < bytes.length; ) {
            done += copy(from + done, bytes, done, bytes.length - done);
        }
        return new String(bytes, UTF_8);
    }

    InputStream open(int from, int to) {
        return new InputStream() {
            private int position = from;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                if (position >= to) {
                    return length == 0 ? 0 : -1;
                }
                int count = copy(position, into, offset, Math.min(length, to - position));
                position += count;
                return count;
            }
        };
    }

    private Page read(Supplier<InputStream> from, int start) {
        byte[] bytes = new byte[Math.min(PAGE_BYTES, size - start)];
        try (InputStream in = from.get()) {
            in.skipNBytes(start);
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw new EOFException("The text is shorter than the " + size + " bytes that it had.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Page(start, blanked(bytes, blanks.get(start, start + bytes.length)));
    }

    private static byte[] blanked(byte[] bytes, BitSet offsets) {
        for (int at = offsets.nextSetBit(0); at >= 0; at = offsets.nextSetBit(at + 1)) {
            bytes[at] = ' ';
        }
        return bytes;
    }
}
