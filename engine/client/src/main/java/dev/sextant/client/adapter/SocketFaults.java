package dev.sextant.client.adapter;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.java_websocket.framing.CloseFrame;

/** Puts into words why a WebSocket closed before its subscription was over. */
final class SocketFaults {
    /** The library tells the status of a refused upgrade only in this sentence. */
    private static final Pattern REFUSED_UPGRADE = Pattern.compile("Invalid status code received: (\\d{3})");

    private static final String CHECK_URL =
            "Check that the server takes subscriptions at this URL, over " + TransportWsProtocol.NAME + ".";
    private static final String CHECK_CREDENTIALS = "Check your credentials, in the headers or the init payload.";
    private static final String START_AGAIN = "Start the subscription again.";

    private record Meaning(Kind kind, String words, String advice) {}

    private SocketFaults() {}

    static ClientException closed(URI url, int code, String reason, boolean byServer) {
        String place = Faults.place(url);
        Matcher refused = REFUSED_UPGRADE.matcher(reason);
        if (!byServer && refused.find()) {
            int status = Integer.parseInt(refused.group(1));
            boolean aboutTheUrl = status < 500 && status != 401 && status != 403 && status != 429;
            return new ClientException(
                    Kind.REJECTED,
                    place + " answered HTTP " + status + " instead of opening a WebSocket.",
                    aboutTheUrl ? CHECK_URL : Faults.adviceFor(status, null));
        }
        if (code < CloseFrame.NORMAL || code == CloseFrame.ABNORMAL_CLOSE) {
            return new ClientException(Kind.CUT_SHORT, "The connection to " + place + " was lost.", START_AGAIN);
        }
        if (!byServer) {
            return code == CloseFrame.TOOBIG
                    ? new ClientException(
                            Kind.TOO_LARGE,
                            place + " sent a message larger than the limit of 64 MB.",
                            "Select fewer fields.")
                    : new ClientException(
                            Kind.NOT_GRAPHQL, place + " does not speak " + TransportWsProtocol.NAME + ".", CHECK_URL);
        }
        Meaning meaning = meaningOf(code);
        String said = reason.isBlank() ? "" : ", \"" + Faults.excerpt(reason) + "\"";
        return new ClientException(
                meaning.kind(),
                place + " closed the connection: " + meaning.words() + " (code " + code + said + ").",
                meaning.advice());
    }

    private static Meaning meaningOf(int code) {
        return switch (code) {
            case 1001, 1012 -> new Meaning(Kind.CUT_SHORT, "the server is going away", START_AGAIN);
            case 1008 -> new Meaning(Kind.REJECTED, "the request is against its policy", CHECK_CREDENTIALS);
            case 1009 -> new Meaning(Kind.REJECTED, "the request is too large for it", "Send a shorter operation.");
            case 1011, 4500 -> new Meaning(Kind.CUT_SHORT, "the server had an internal error", "Look at its logs.");
            case 1013 -> new Meaning(Kind.REJECTED, "the server is overloaded", "Try again later.");
            case 4400 -> new Meaning(Kind.REJECTED, "it found the request invalid", "Check the operation.");
            case 4401 -> new Meaning(Kind.REJECTED, "you are not authorized", CHECK_CREDENTIALS);
            case 4403 -> new Meaning(Kind.REJECTED, "access is forbidden", CHECK_CREDENTIALS);
            case 4408, 4504 -> new Meaning(Kind.TIMED_OUT, "setting it up took too long", START_AGAIN);
            case 1002, 4406, 4409, 4429 -> new Meaning(Kind.REJECTED, "it expects another protocol", CHECK_URL);
            default -> new Meaning(Kind.CUT_SHORT, "the subscription had not ended", START_AGAIN);
        };
    }
}
