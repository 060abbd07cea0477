package dev.sextant.client.internal.socket;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.CredentialsRefused;
import dev.sextant.client.internal.call.SecretMasker;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.json.Json;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The error messages for a WebSocket that did not open, or closed before its subscription was over. */
final class SocketErrors {
    static final String CHECK_URL = "Check that the server takes subscriptions at this URL, and try another protocol.";

    private static final String CHECK_CREDENTIALS = "Check your credentials, in the headers or the init payload.";
    private static final int FIRST_APPLICATION_CODE = 3000;
    private static final List<Integer> ABOUT_CREDENTIALS = List.of(3000, 3003, 4401, 4403);

    private record Meaning(Kind kind, String words, String advice) {}

    private SocketErrors() {}

    static ClientException refused(URI url, int status, Optional<String> advice) {
        boolean aboutTheUrl = status < 500 && status != 401 && status != 403 && status != 429;
        return new ClientException(
                TransportErrors.kindOf(status),
                TransportErrors.place(url) + " answered HTTP " + status + " instead of opening a WebSocket.",
                aboutTheUrl ? CHECK_URL : advice.orElse(CHECK_URL));
    }

    /** For a {@code connection_error}, whose payload is an error, or has a list of them. */
    static ClientException turnedDown(URI url, SecretMasker masks, String payload) {
        Object error = Json.parse(payload);
        if (error instanceof Map<?, ?> holder && holder.get("errors") instanceof List<?> errors && !errors.isEmpty()) {
            error = errors.get(0);
        }
        Object words = error instanceof Map<?, ?> fields
                ? Stream.of("message", "errorType")
                        .<Object>map(fields::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(payload)
                : error;
        return new ClientException(
                Kind.REJECTED,
                TransportErrors.place(url) + " rejected the connection: \"" + masks.excerpt(String.valueOf(words))
                        + "\".",
                CHECK_CREDENTIALS);
    }

    static ClientException closed(URI url, SecretMasker masks, int code, String reason) {
        Meaning meaning = meaningOf(code);
        String said = reason.isBlank() ? "" : ", \"" + masks.excerpt(reason) + "\"";
        return new ClientException(
                meaning.kind(),
                TransportErrors.place(url) + " closed the connection: " + meaning.words() + " (code " + code + said
                        + ").",
                meaning.advice(),
                ABOUT_CREDENTIALS.contains(code) ? new CredentialsRefused() : null);
    }

    private static Meaning meaningOf(int code) {
        return switch (code) {
            case 1001, 1012 -> new Meaning(Kind.CUT_SHORT, "the server is going away", TransportErrors.START_AGAIN);
            case 1002, 1003, 1007, 4406, 4409, 4429 ->
                new Meaning(Kind.REJECTED, "it expects another protocol", CHECK_URL);
            case 1008 -> new Meaning(Kind.REJECTED, "the request is against its policy", CHECK_CREDENTIALS);
            case 1009 -> new Meaning(Kind.REJECTED, "the request is too large for it", "Send a shorter operation.");
            case 1011, 4500 -> new Meaning(Kind.REJECTED, "the server had an internal error", "Look at its logs.");
            case 1013, 1014 ->
                new Meaning(Kind.UNAVAILABLE, "the server is overloaded or out of reach", "Try again later.");
            case 4400 -> new Meaning(Kind.REJECTED, "it found the request invalid", "Check the operation.");
            case 3000, 4401 -> new Meaning(Kind.REJECTED, "you are not authorized", CHECK_CREDENTIALS);
            case 3003, 4403 -> new Meaning(Kind.REJECTED, "access is forbidden", CHECK_CREDENTIALS);
            case 4408, 4504 -> new Meaning(Kind.TIMED_OUT, "setting it up took too long", TransportErrors.START_AGAIN);
            default ->
                code < FIRST_APPLICATION_CODE
                        ? new Meaning(Kind.CUT_SHORT, "the subscription had not ended", TransportErrors.START_AGAIN)
                        : new Meaning(
                                Kind.REJECTED,
                                "it gave a reason of its own",
                                "Look the code up in the API's documentation.");
        };
    }
}
