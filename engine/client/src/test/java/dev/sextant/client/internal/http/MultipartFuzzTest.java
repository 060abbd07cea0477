package dev.sextant.client.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.peers.FuzzTarget;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import okio.Buffer;
import okio.BufferedSource;
import okio.ForwardingSource;
import okio.Okio;

/**
 * A streamed response gives the same parts wherever its packets end, as multipart and as server-sent events. Parts that
 * are framed properly come back as they were, and any JSON in them merges to JSON.
 */
class MultipartFuzzTest extends FuzzTarget {
    private static final URI FROM = URI.create("http://localhost/graphql");
    private static final String CUT_SHORT = "(cut short)";

    @Override
    protected void check(byte[] input) throws IOException {
        List<String> parts = read(multipart(packets(input, 8_192)));
        List<String> events = read(events(packets(input, 8_192)));
        for (int size : new int[] {1, 2 + input.length % 13}) {
            assertThat(read(multipart(packets(input, size)))).isEqualTo(parts);
            assertThat(read(events(packets(input, size)))).isEqualTo(events);
        }
        merge(parts);
        merge(events);
        List<String> lines =
                new String(input, UTF_8).lines().filter(line -> !line.isBlank()).toList();
        if (!lines.isEmpty() && lines.stream().noneMatch(line -> line.startsWith("---"))) {
            String head = "\r\n---\r\nContent-Type: application/json\r\n\r\n";
            byte[] framed = (head + String.join(head, lines) + "\r\n-----\r\n").getBytes(UTF_8);
            assertThat(read(multipart(packets(framed, 7)))).isEqualTo(lines);
            merge(lines);
        }
    }

    private static void merge(List<String> parts) {
        var patches = new IncrementalMerger();
        for (String part : parts) {
            try {
                patches.apply(Json.parseObject(part));
            } catch (JsonException notAnObject) {
                break;
            }
        }
        assertThat(Json.parseObject(Json.write(patches.result())).keySet())
                .isEqualTo(patches.result().keySet());
    }

    private static Parts multipart(BufferedSource source) throws IOException {
        return new MultipartParts(source, "multipart/mixed; boundary=\"-\"", FROM, text -> {});
    }

    private static Parts events(BufferedSource source) {
        return new ServerSentEvents(source, FROM, text -> {});
    }

    private static List<String> read(Parts parts) throws IOException {
        List<String> texts = new ArrayList<>();
        try {
            for (String text = parts.next(); text != null; text = parts.next()) {
                texts.add(text);
            }
        } catch (EOFException e) {
            texts.add(CUT_SHORT);
        }
        return texts;
    }

    private static BufferedSource packets(byte[] bytes, int size) {
        return Okio.buffer(new ForwardingSource(new Buffer().write(bytes)) {
            @Override
            public long read(Buffer sink, long wanted) throws IOException {
                return super.read(sink, Math.min(wanted, size));
            }
        });
    }
}
