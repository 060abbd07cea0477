package dev.sextant.app.desktop.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.json.JsonLines;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalTime;
import java.time.ZoneId;

/**
 * A response, ready to be drawn.
 *
 * @param number its place among the responses of its run, from 1
 * @param preview its first characters, for a list of events
 */
public record Reply(long number, LocalTime arrived, Response response, JsonLines lines, String preview) {
    private static final int PREVIEW_BYTES = 300;
    private static final long MEGABYTE = 1_000_000;

    /** Reads and indexes a response, which takes a while if it is large. */
    static Reply of(long number, Response response) {
        long limit = Math.min(1_000 * MEGABYTE, Runtime.getRuntime().maxMemory() / 4);
        long size = response.body().size();
        if (size > limit) {
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    Messages.text("run.tooLarge", size / MEGABYTE, limit / MEGABYTE),
                    Messages.text("run.tooLarge.advice"));
        }
        byte[] json = new byte[(int) size];
        try (InputStream in = response.body().open()) {
            in.readNBytes(json, 0, json.length);
        } catch (IOException e) {
            throw new ClientException(ClientException.Kind.FILE, Messages.cause(e), "", e);
        }
        String preview = new String(json, 0, Math.min(json.length, PREVIEW_BYTES), UTF_8)
                .replaceAll("\\s+", " ")
                .replaceFirst("^\\{ ?\"data\": ?(.*?) ?}? ?$", "$1");
        return new Reply(number, LocalTime.now(ZoneId.systemDefault()), response, JsonLines.of(json), preview);
    }

    public long size() {
        return response.body().size();
    }
}
