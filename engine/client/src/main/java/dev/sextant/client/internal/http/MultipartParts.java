package dev.sextant.client.internal.http;

import dev.sextant.client.internal.call.TransportErrors;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.URI;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.MultipartReader;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/** The parts of a {@code multipart/mixed} response. */
final class MultipartParts implements Parts {
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=(?:\"([^\"]+)\"|([^;\\s]+))");

    private final MultipartReader reader;
    private final URI from;
    private final Consumer<String> trace;

    MultipartParts(BufferedSource source, String contentType, URI from, Consumer<String> trace) throws IOException {
        Matcher named = BOUNDARY.matcher(contentType);
        this.reader = new MultipartReader(
                source, named.find() ? Objects.requireNonNullElse(named.group(1), named.group(2)) : "-");
        this.from = from;
        this.trace = trace;
    }

    @Override
    public @Nullable String next() throws IOException {
        try (MultipartReader.Part part = reader.nextPart()) {
            if (part == null) {
                return null;
            }
            if (part.body().request(TransportErrors.MAX_MESSAGE_BYTES + 1L)) {
                throw TransportErrors.messageTooLarge(from);
            }
            String text = part.body().readUtf8();
            trace.accept(text);
            return text.isBlank() ? HEARTBEAT : text;
        } catch (ProtocolException e) {
            // The library says this also when the response stops just after a boundary.
            throw (IOException) new EOFException().initCause(e);
        }
    }
}
