package dev.sextant.client;

/** What an {@link Adapter} reports about an operation. */
public sealed interface ResponseEvent {
    /** A subscription is set up, and its responses may follow. */
    record Accepted() implements ResponseEvent {}

    /** A GraphQL response, which may hold errors. */
    record Received(Response response) implements ResponseEvent {}

    /** The last event of every stream. */
    sealed interface End extends ResponseEvent {}

    /** Every response has been delivered. */
    record Completed() implements End {}

    /** {@link Call#cancel()} has taken effect. */
    record Cancelled() implements End {}

    /** The operation could not be carried out, or not to its end. */
    record Failed(ClientException failure) implements End {}
}
