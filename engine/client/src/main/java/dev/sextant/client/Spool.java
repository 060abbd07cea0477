package dev.sextant.client;

import dev.sextant.client.ClientException.Kind;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Collects a response's bytes: in memory while they are few, then in a temporary file, up to the limit. */
public final class Spool extends OutputStream {
    /** A window holds several results at once, so a small heap spills sooner. */
    private static final long MEMORY_BYTES =
            Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 32);

    private static final int CHUNK_BYTES = 64 << 10;
    private static final long LIMIT_BYTES = 1L << 30;

    /** Files are freed by the garbage collector, which sees no need to run: to it a body on disk is a few bytes. */
    private static final AtomicLong SPILLED_SINCE_COLLECTION = new AtomicLong();

    private final List<byte[]> memory = new ArrayList<>();
    private @Nullable RandomAccessFile file;
    private byte[] chunk = new byte[256];
    private int filled;
    private long size;

    /** An empty spool. */
    public Spool() {}

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        size += length;
        if (size > LIMIT_BYTES) {
            throw new ClientException(
                    Kind.TOO_LARGE, "The response is larger than the limit of 1 GB.", "Ask for fewer fields or items.");
        }
        for (int done = 0; done < length; ) {
            if (filled == chunk.length) {
                makeRoom();
            }
            int count = Math.min(length - done, chunk.length - filled);
            System.arraycopy(bytes, offset + done, chunk, filled, count);
            filled += count;
            done += count;
        }
    }

    /** Hands the bytes over, once. A file is closed, and so freed, when the body is collected, and a collection is asked for after every 512 MB that have gone to disk. */
    public Body toBody() {
        if (file == null) {
            ByteBuffer whole = ByteBuffer.allocate((int) size);
            memory.forEach(whole::put);
            memory.clear();
            return Body.of(whole.put(chunk, 0, filled).array());
        }
        spill();
        if (SPILLED_SINCE_COLLECTION.addAndGet(size) > LIMIT_BYTES / 2) {
            SPILLED_SINCE_COLLECTION.set(0);
            System.gc();
        }
        var body = new FileBody(file, size);
        file = null;
        return body;
    }

    /** Frees the file of a response that was never finished. */
    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void makeRoom() {
        if (chunk.length < CHUNK_BYTES) {
            chunk = Arrays.copyOf(chunk, chunk.length * 4);
        } else if (size <= MEMORY_BYTES) {
            memory.add(chunk);
            chunk = new byte[CHUNK_BYTES];
            filled = 0;
        } else {
            spill();
        }
    }

    private void spill() {
        try {
            if (file == null) {
                file = nameless();
            }
            for (byte[] full : memory) {
                file.write(full);
            }
            memory.clear();
            file.write(chunk, 0, filled);
            filled = 0;
        } catch (IOException e) {
            throw new ClientException(
                    Kind.FILE,
                    "The response is too large for memory and cannot be kept on disk: " + e.getMessage(),
                    "Make room in " + System.getProperty("java.io.tmpdir") + ".",
                    e);
        }
    }

    /** Deleting the open file leaves nothing behind after a crash. Windows does not allow it. */
    private static RandomAccessFile nameless() throws IOException {
        File path = Files.createTempFile("sextant-response", ".json").toFile();
        var opened = new RandomAccessFile(path, "rw");
        if (!path.delete()) {
            path.deleteOnExit();
        }
        return opened;
    }

    // Not a FileChannel, which closes for all readers when one of them is interrupted.
    private record FileBody(RandomAccessFile file, long size) implements Body {
        @Override
        public InputStream open() {
            return new InputStream() {
                private long position;

                @Override
                public int read() throws IOException {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
                }

                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    synchronized (file) {
                        file.seek(position);
                        int count = file.read(into, offset, length);
                        position += Math.max(count, 0);
                        return count;
                    }
                }

                @Override
                public long skip(long count) {
                    long skipped = Math.max(0, Math.min(count, size - position));
                    position += skipped;
                    return skipped;
                }
            };
        }
    }
}
