package dev.sextant.client.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Body;
import dev.sextant.client.WireEvent;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Reports what is sent and received to a request's trace, if it has one. Every text is masked and truncated here. */
public final class Tracer {
    /** A credential that lies across the cut must still be recognised. */
    private static final int LONGEST_CREDENTIAL = 8_192;

    private final @Nullable Consumer<WireEvent> listener;
    private final SecretMasker masks;
    private final EventStream stream;

    Tracer(@Nullable Consumer<WireEvent> listener, SecretMasker masks, EventStream stream) {
        this.listener = listener;
        this.masks = masks;
        this.stream = stream;
    }

    public void started(String method, HttpUrl url) {
        report(() -> new WireEvent.Started(method, cut(masks.url(url.toString()))));
    }

    public void connected(String description) {
        report(() -> new WireEvent.Connected(description));
    }

    public void sent(Headers headers, String body) {
        boolean isForm = String.valueOf(headers.get("Content-Type")).startsWith("application/x-www-form-urlencoded");
        report(() -> new WireEvent.Sent(lines(headers), isForm ? cut(masks.form(body)) : shown(body)));
    }

    public void answered(String protocol, int status, Headers headers) {
        report(() -> new WireEvent.Answered(protocol, status, lines(headers)));
    }

    public void downloaded(Body body) throws IOException {
        if (listener != null) {
            try (InputStream in = body.open()) {
                String start = new String(in.readNBytes(WireEvent.LONGEST_TEXT + LONGEST_CREDENTIAL), UTF_8);
                listener.accept(new WireEvent.Downloaded(shown(start), body.size()));
            }
        }
    }

    public void message(boolean sent, String text) {
        report(() -> new WireEvent.Message(sent, shown(text), stream.elapsed()));
    }

    public void timed(WireEvent.Phase phase, long sinceNanos) {
        report(() -> new WireEvent.Timed(phase, Duration.ofNanos(System.nanoTime() - sinceNanos)));
    }

    private void report(Supplier<WireEvent> event) {
        if (listener != null) {
            listener.accept(event.get());
        }
    }

    private List<String> lines(Headers headers) {
        return IntStream.range(0, headers.size())
                .mapToObj(i -> masks.header(headers.name(i), headers.value(i)))
                .toList();
    }

    private String shown(String text) {
        return cut(masks.text(text.substring(0, Math.min(text.length(), WireEvent.LONGEST_TEXT + LONGEST_CREDENTIAL))));
    }

    private static String cut(String text) {
        return text.length() <= WireEvent.LONGEST_TEXT ? text : text.substring(0, WireEvent.LONGEST_TEXT - 1) + "…";
    }
}
