package dev.sextant.client;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Runs operations somewhere: on a server, or on the embedded engine. Adapters are safe to share between threads. */
@FunctionalInterface
public interface Adapter {
    /**
     * Starts an operation and returns at once.
     *
     * <p>The listener is called on a background thread, one event at a time, and a listener that blocks slows the
     * stream down. A query or mutation yields one {@link ResponseEvent.Received}, a subscription any number. Every
     * stream closes with exactly one {@link ResponseEvent.End}.
     */
    Call send(Request request, Consumer<ResponseEvent> listener);

    /**
     * Runs an operation for its first response. The future fails with a {@link ClientException}, and cancelling it
     * cancels the operation.
     */
    @SuppressWarnings("FutureReturnValueIgnored")
    default CompletableFuture<Response> fetch(Request request) {
        var first = new CompletableFuture<Response>();
        Call call = send(request, event -> {
            if (event instanceof ResponseEvent.Received received) {
                first.complete(received.response());
            } else if (event instanceof ResponseEvent.Failed failed) {
                first.completeExceptionally(failed.failure());
            } else if (event instanceof ResponseEvent.End && !first.isDone()) {
                first.completeExceptionally(new ClientException(
                        ClientException.Kind.CUT_SHORT, "The operation ended without a response.", ""));
            }
        });
        first.whenComplete((response, failure) -> call.cancel());
        return first;
    }
}
