package dev.sextant.client.internal.http;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.internal.call.Tracer;
import dev.sextant.client.internal.net.ContentCodings;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import okio.BufferedSource;
import okio.Okio;
import okio.Source;
import org.jspecify.annotations.Nullable;

/** The JSON texts of a streamed response, each as soon as it is whole. */
interface Parts {
    /** What a heartbeat reads as, in either framing. */
    String HEARTBEAT = "{}";

    /**
     * Blocks for the next part; null if the stream has ended properly.
     *
     * @throws EOFException if it just stops
     */
    @Nullable
    String next() throws IOException;

    /** Empty if the response is no stream. */
    static Optional<Parts> of(okhttp3.Response reply, Source body, Tracer tracer) throws IOException {
        // Not MediaType.parse, which refuses the parameters of some servers.
        String type = requireNonNull(reply.header("Content-Type", "")).strip();
        boolean multipart = type.toLowerCase(Locale.ROOT).startsWith("multipart/mixed");
        if (!multipart && !type.toLowerCase(Locale.ROOT).startsWith("text/event-stream")) {
            return Optional.empty();
        }
        URI from = reply.request().url().uri();
        BufferedSource decoded = Okio.buffer(Okio.source(ContentCodings.decode(
                reply.header("Content-Encoding"), Okio.buffer(body).inputStream())));
        Consumer<String> trace = text -> tracer.message(false, text);
        return Optional.of(
                multipart
                        ? new MultipartParts(decoded, type, from, trace)
                        : new ServerSentEvents(decoded, from, trace));
    }
}
