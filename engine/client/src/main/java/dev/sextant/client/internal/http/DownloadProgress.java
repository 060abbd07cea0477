package dev.sextant.client.internal.http;

import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.call.EventStream;
import java.io.IOException;
import java.util.OptionalLong;
import okio.Buffer;
import okio.ForwardingSource;
import okio.Source;

/** Reports how far a large download has come, ten times a second at most. */
final class DownloadProgress extends ForwardingSource {
    private static final long LARGE_BYTES = 1 << 20;
    private static final long INTERVAL_NANOS = 100_000_000;

    private final OptionalLong total;
    private final EventStream stream;
    private long bytes;
    private long nextReport = System.nanoTime();

    DownloadProgress(Source source, long length, EventStream stream) {
        super(source);
        this.total = length < 0 ? OptionalLong.empty() : OptionalLong.of(length);
        this.stream = stream;
    }

    @Override
    public long read(Buffer sink, long wanted) throws IOException {
        long count = super.read(sink, wanted);
        bytes += Math.max(count, 0);
        if (bytes >= LARGE_BYTES && System.nanoTime() - nextReport >= 0) {
            stream.emit(new ResponseEvent.Progress(bytes, total));
            nextReport = System.nanoTime() + INTERVAL_NANOS;
        }
        return count;
    }
}
