package dev.sextant.client.internal.net;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import okio.Buffer;
import okio.ForwardingSource;
import okio.Source;

/** Measures how long a reader has been waiting for bytes. Time that it spends on other things does not count. */
public final class IdleTrackingSource extends ForwardingSource {
    private volatile OptionalLong waitingSince = OptionalLong.empty();

    public IdleTrackingSource(Source source) {
        super(source);
    }

    public boolean hasLasted(Duration time) {
        OptionalLong since = waitingSince;
        return since.isPresent() && System.nanoTime() - since.getAsLong() >= time.toNanos();
    }

    @Override
    public long read(Buffer sink, long count) throws IOException {
        waitingSince = OptionalLong.of(System.nanoTime());
        try {
            return super.read(sink, count);
        } finally {
            waitingSince = OptionalLong.empty();
        }
    }
}
