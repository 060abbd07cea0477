package dev.sextant.client;

import java.time.Duration;
import java.util.OptionalLong;

/** What an {@link Adapter} reports about an operation. */
public sealed interface ResponseEvent {
    /** A subscription is set up, and its responses may follow. */
    record Accepted() implements ResponseEvent {}

    /** A GraphQL response, which may hold errors. */
    record Received(Response response) implements ResponseEvent {}

    /** How much of a large response has come, and its size if the server told it. Both count bytes on the wire. */
    record Progress(long bytes, OptionalLong total) implements ResponseEvent {}

    /**
     * What has come of a response to {@code @defer} or {@code @stream}, merged. The whole follows as {@link Received}.
     */
    record Partial(Response response) implements ResponseEvent {}

    /** A subscription has lost its connection and will try again; {@link Accepted} tells that it is back. */
    record Interrupted(ClientException cause, Duration retryIn) implements ResponseEvent {}

    /** What to try about the status of the response that follows, such as when to come back after a 429. */
    record Advice(String text) implements ResponseEvent {}

    /** The last event of every stream. */
    sealed interface End extends ResponseEvent {}

    /** Every response has been delivered. */
    record Completed() implements End {}

    /** {@link Call#cancel()} has taken effect. */
    record Cancelled() implements End {}

    /** The operation could not be carried out, or not to its end. */
    record Failed(ClientException failure) implements End {}
}
