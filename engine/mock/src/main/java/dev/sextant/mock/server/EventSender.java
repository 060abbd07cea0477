package dev.sextant.mock.server;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ResponseEvent;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers one request with server-sent events. */
final class EventSender {
    private final Request request;
    private final Response response;
    private final Callback callback;
    private final Duration patience;
    private final CompletableFuture<Call> call = new CompletableFuture<>();
    private boolean over;

    EventSender(Request request, Response response, Callback callback, Duration patience) {
        this.request = request;
        this.response = response;
        this.callback = callback;
        this.patience = patience;
    }

    void run(Adapter adapter, dev.sextant.client.Request operation) {
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, MediaType.EVENTS.header())
                .put(HttpHeader.CACHE_CONTROL, "no-cache");
        beat();
        call.complete(adapter.send(operation, event -> {
            Outcome.of(event).ifPresent(outcome -> write("event: next\ndata: " + outcome.line() + "\n\n", false));
            if (event instanceof ResponseEvent.End) {
                write("event: complete\ndata:\n\n", true);
            }
        }));
        request.addFailureListener(failure -> call.join().cancel());
    }

    /** A comment. Writing is also the only way to learn that the client has gone. */
    private void beat() {
        if (write(":\n\n", false)) {
            request.getComponents()
                    .getScheduler()
                    .schedule(() -> request.getContext().execute(this::beat), BlockingWrites.HEARTBEAT);
        }
    }

    /** Tells whether the stream goes on. */
    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling does not fail.
    private synchronized boolean write(String text, boolean last) {
        if (over) {
            return false;
        }
        Callback.Completable written = new Callback.Completable();
        Content.Sink.write(response, last, text, written);
        boolean taken = BlockingWrites.succeed(written, patience);
        over = last || !taken;
        if (!taken) {
            call.thenAcceptAsync(Call::cancel);
            request.getConnectionMetaData().getConnection().getEndPoint().close();
            callback.failed(new EofException("The client has disconnected, or is not reading."));
        } else if (last) {
            callback.succeeded();
        }
        return !over;
    }
}
