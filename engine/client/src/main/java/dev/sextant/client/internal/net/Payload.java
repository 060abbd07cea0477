package dev.sextant.client.internal.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/** A request's body, with the text that a trace shows for it. */
public final class Payload extends RequestBody {
    private final RequestBody content;
    private final String shown;

    public Payload(RequestBody content, String shown) {
        this.content = content;
        this.shown = shown;
    }

    /** A text in UTF-8, whose type is left to the request's headers. */
    public static Payload of(String text) {
        return new Payload(RequestBody.create(text.getBytes(UTF_8)), text);
    }

    /** All its text, but for the content of files. */
    public String shown() {
        return shown;
    }

    @Override
    public @Nullable MediaType contentType() {
        return content.contentType();
    }

    @Override
    public long contentLength() throws IOException {
        return content.contentLength();
    }

    /** OkHttp repeats a request on some statuses, such as 503, unless its body says this. */
    @Override
    public boolean isOneShot() {
        return true;
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
        content.writeTo(sink);
    }
}
