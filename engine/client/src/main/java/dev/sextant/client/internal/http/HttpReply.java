package dev.sextant.client.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Response;
import dev.sextant.client.Spool;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.net.ContentCodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.MediaType;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/** Reads an HTTP response as a GraphQL response, whatever its status and media type, or says what it is instead. */
final class HttpReply {
    private static final int SNIFFED_BYTES = 64 << 10;
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype html|html|head|body|title|h1)\\b");
    private static final Pattern TITLE = Pattern.compile("(?i)<title[^>]*>([^<]+)<");

    private final okhttp3.Response reply;
    private final Operation operation;
    private final Optional<String> advice;

    HttpReply(okhttp3.Response reply, Operation operation, Optional<String> advice) {
        this.reply = reply;
        this.operation = operation;
        this.advice = advice;
    }

    Response read() throws IOException {
        Body body = download();
        operation.tracer().downloaded(body);
        Response response;
        try {
            response = Response.of(body, operation.stream().elapsed());
        } catch (ClientException e) {
            throw e.kind() == Kind.NOT_GRAPHQL ? notGraphQL(body, e) : e;
        }
        if (!reply.isSuccessful() && response.errors().isEmpty()) {
            throw notGraphQL(body, null);
        }
        return response.withStatus(reply.code());
    }

    private Body download() throws IOException {
        if (reply.body().source().exhausted()) {
            return Body.of("");
        }
        MediaType type = reply.body().contentType();
        Charset charset = type == null ? null : type.charset();
        var metered = new DownloadProgress(reply.body().source(), reply.body().contentLength(), operation.stream());
        try (var spool = new Spool();
                InputStream in = ContentCodings.decode(
                        reply.header("Content-Encoding"), Okio.buffer(metered).inputStream())) {
            if (charset == null || charset.equals(UTF_8)) {
                in.transferTo(spool);
            } else {
                var recoded = new OutputStreamWriter(spool, UTF_8);
                new InputStreamReader(in, charset).transferTo(recoded);
                recoded.flush();
            }
            return spool.toBody();
        }
    }

    private ClientException notGraphQL(Body body, @Nullable ClientException cause) throws IOException {
        String start;
        try (InputStream in = body.open()) {
            start = operation
                    .masks()
                    .text(new String(in.readNBytes(SNIFFED_BYTES), UTF_8))
                    .strip();
        }
        String message = "%s answered HTTP %s with %s"
                .formatted(TransportErrors.place(reply.request().url().uri()), reply.code(), describe(start));
        if (start.startsWith("{") && cause != null) {
            message += "\n" + cause.getMessage();
        }
        return new ClientException(
                reply.isSuccessful() ? Kind.NOT_GRAPHQL : TransportErrors.kindOf(reply.code()),
                message,
                advice.orElse(
                        "Check that the URL is the GraphQL endpoint, often /graphql, and whether you must sign in."),
                cause);
    }

    private String describe(String start) {
        if (start.isEmpty()) {
            return "an empty body, not a GraphQL response.";
        }
        if (start.startsWith("<") && HTML.matcher(start).find()) {
            Matcher title = TITLE.matcher(start);
            String named = title.find() ? " titled \"" + operation.masks().excerpt(title.group(1)) + "\"" : "";
            return "an HTML page" + named + ", not a GraphQL response.";
        }
        return "something other than a GraphQL response: " + operation.masks().excerpt(start);
    }
}
