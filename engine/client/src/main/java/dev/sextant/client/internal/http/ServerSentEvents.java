package dev.sextant.client.internal.http;

import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.json.Json;
import java.io.IOException;
import java.net.URI;
import java.util.StringJoiner;
import java.util.function.Consumer;
import okio.Buffer;
import okio.BufferedSource;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * The events of a {@code text/event-stream} response, as the HTML standard frames them and GraphQL over SSE names them.
 */
final class ServerSentEvents implements Parts {
    private static final ByteString LINE_ENDS = ByteString.encodeUtf8("\r\n");

    private final BufferedSource source;
    private final URI from;
    private final Consumer<String> trace;
    private boolean afterCarriageReturn;
    private long room;

    ServerSentEvents(BufferedSource source, URI from, Consumer<String> trace) {
        this.source = source;
        this.from = from;
        this.trace = trace;
    }

    @Override
    public @Nullable String next() throws IOException {
        room = TransportErrors.MAX_MESSAGE_BYTES;
        String name = "";
        var data = new StringJoiner("\n");
        var whole = new StringJoiner("\n");
        for (String line = line(); !line.isEmpty(); line = line()) {
            whole.add(line);
            int start = line.startsWith("\uFEFF") ? 1 : 0;
            if (line.startsWith("event:", start)) {
                name = line.substring(start + "event:".length()).strip();
            } else if (line.startsWith("data:", start)) {
                data.add(line.substring(start + "data:".length()));
            }
        }
        trace.accept(whole.toString());
        String json = data.toString().strip();
        return switch (name) {
            case "complete" -> null;
            case "next", "message", "" -> json.isEmpty() ? HEARTBEAT : json;
            case "error" ->
                "{\"payload\":null,\"errors\":"
                        + (json.startsWith("[") || json.startsWith("{") ? json : Json.write(json)) + "}";
            default -> HEARTBEAT;
        };
    }

    /** A line ends at CR, LF or both. It is given out at its CR, since an LF may never come. */
    private String line() throws IOException {
        source.require(1);
        Buffer buffer = source.getBuffer();
        if (afterCarriageReturn && buffer.getByte(0) == '\n') {
            buffer.skip(1);
        }
        long end = buffer.indexOfElement(LINE_ENDS);
        while (end < 0 && buffer.size() <= room) {
            long searched = buffer.size();
            source.require(searched + 1);
            end = buffer.indexOfElement(LINE_ENDS, searched);
        }
        if (end < 0 || end > room) {
            throw TransportErrors.messageTooLarge(from);
        }
        room -= end + 1;
        String line = buffer.readUtf8(end);
        afterCarriageReturn = buffer.readByte() == '\r';
        return line;
    }
}
