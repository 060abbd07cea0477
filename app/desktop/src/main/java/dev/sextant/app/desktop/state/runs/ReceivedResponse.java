package dev.sextant.app.desktop.state.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * A response, and when it came.
 *
 * @param number its place among the responses of its run, from 1
 * @param gaps how many gaps a lost connection has left in the events before it
 */
public record ReceivedResponse(long number, Instant arrived, int gaps, Response response) {
    private static final int PREVIEW_LENGTH = 200;

    static ReceivedResponse only(Response response) {
        return new ReceivedResponse(1, Instant.now(), 0, response);
    }

    public JsonValue json() {
        return response.json();
    }

    /** The value at a path from {@code data}, or the last one on the way there: the null that an error has left. */
    public JsonValue dataAt(List<?> path) {
        return Objects.requireNonNullElse(json().get("data"), json()).nearest(path);
    }

    public long size() {
        return response.body().size();
    }

    /** Its first characters, for a list of events. */
    public String preview() {
        JsonValue data = json().get("data");
        return (data != null && response.errors().isEmpty() ? data : json()).text(PREVIEW_LENGTH);
    }

    /** Writes the response on one line, with {@code receivedAt} as its first member. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(("{\"receivedAt\":\"" + arrived + "\"").getBytes(UTF_8));
        for (JsonValue member : json().children()) {
            out.write(("," + member.source(member.keyStart(), member.keyEnd()) + ":").getBytes(UTF_8));
            member.writeTo(out, false);
        }
        out.write('}');
    }
}
