package dev.sextant.client;

import java.time.Duration;
import java.util.List;

/**
 * A step of the exchange with a server, for {@link Request#withTrace}. Credentials are masked, and a text longer than
 * {@link #LONGEST_TEXT} is cut.
 */
public sealed interface WireEvent {
    /** The most characters of a body or a message that are reported. */
    int LONGEST_TEXT = 64 << 10;

    /** An HTTP exchange begins. Redirects, tokens and second attempts each have their own. */
    record Started(String method, String url) implements WireEvent {}

    /** The connection is established: to which address, through which proxy, and how it is secured. */
    record Connected(String description) implements WireEvent {}

    /** The request's headers, each as {@code Name: value}, and its body. */
    record Sent(List<String> headers, String body) implements WireEvent {}

    /** The head of the response. */
    record Answered(String protocol, int status, List<String> headers) implements WireEvent {}

    /** The body of a response that is no stream: its start, and its size after decompression. */
    record Downloaded(String start, long bytes) implements WireEvent {}

    /** A WebSocket frame, a server-sent event or a part, with the time since the operation began. */
    record Message(boolean sent, String text, Duration at) implements WireEvent {}

    /** A phase of the current exchange is over. */
    record Timed(Phase phase, Duration duration) implements WireEvent {}

    /** The phases of an exchange, in their order. */
    enum Phase {
        /** Looking up the host's name. */
        DNS,
        /** Making the connection, with the proxy's tunnel if there is one. */
        CONNECT,
        /** The TLS handshake. */
        TLS,
        /** From the first byte of the request to the first byte of the response. */
        FIRST_BYTE,
        /** From there to the last byte. */
        DOWNLOAD
    }
}
