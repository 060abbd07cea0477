package dev.sextant.client.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.Spool;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.SecretMasker;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.json.Json;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a response to {@code @defer} or {@code @stream}, and reports the result as it grows. */
final class IncrementalReply {
    /** Above this, writing the result out after every part would take longer than waiting for the parts. */
    private static final long SMALL_BYTES = 64 << 10;

    private static final int REST_PER_WORK = 4;

    private final URI from;
    private final int status;
    private final EventStream stream;
    private final SecretMasker masks;
    private final IncrementalMerger patches = new IncrementalMerger();
    private long bytes;
    private long restUntil = System.nanoTime();

    IncrementalReply(URI from, int status, Operation operation) {
        this.from = from;
        this.status = status;
        this.stream = operation.stream();
        this.masks = operation.masks();
    }

    Response read(Parts parts) throws IOException {
        for (String text = parts.next(); text != null; text = parts.next()) {
            Map<String, @Nullable Object> part = TransportErrors.reading(from, masks, text, Json::parseObject);
            bytes += text.length();
            patches.apply(part);
            if (Boolean.FALSE.equals(part.get("hasNext"))) {
                return merged();
            }
            if (patches.hasNext() && patches.result().containsKey("data") && !part.isEmpty()) {
                show();
            }
        }
        if (patches.hasNext()) {
            throw new EOFException("The last part had hasNext: true.");
        }
        return merged();
    }

    private void show() throws IOException {
        long start = System.nanoTime();
        if (bytes <= SMALL_BYTES || start - restUntil >= 0) {
            stream.emit(new ResponseEvent.Partial(merged()));
            long end = System.nanoTime();
            restUntil = end + REST_PER_WORK * (end - start);
        }
    }

    private Response merged() throws IOException {
        try (var spool = new Spool()) {
            Json.write(patches.result(), new OutputStreamWriter(spool, UTF_8));
            return Response.of(spool.toBody(), stream.elapsed()).withStatus(status);
        }
    }
}
