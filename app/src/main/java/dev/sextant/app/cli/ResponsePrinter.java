package dev.sextant.app.cli;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;

/** Runs one operation and prints its responses as they arrive. A slow reader slows the stream, so nothing piles up. */
final class ResponsePrinter {
    private final Terminal terminal;
    private final boolean onePerLine;
    private final long maxResponses;
    private final CompletableFuture<Call> call = new CompletableFuture<>();
    private final CompletableFuture<ResponseEvent.End> end = new CompletableFuture<>();
    private long printed;
    private boolean sawErrors;

    private ResponsePrinter(Terminal terminal, boolean onePerLine, long maxResponses) {
        this.terminal = terminal;
        this.onePerLine = onePerLine;
        this.maxResponses = maxResponses;
    }

    static ResponsePrinter forOneResponse(Terminal terminal) {
        return new ResponsePrinter(terminal, false, 1);
    }

    static ResponsePrinter forEvents(Terminal terminal, long maxEvents) {
        return new ResponsePrinter(terminal, true, maxEvents);
    }

    /**
     * Blocks until the stream has ended, and returns the exit code.
     *
     * @throws ClientException if the operation fails
     */
    int print(Adapter adapter, Request request) {
        call.complete(adapter.send(request, event -> {
            if (event instanceof ResponseEvent.Received received) {
                print(received.response());
            } else if (event instanceof ResponseEvent.End last) {
                end.complete(last);
            }
        }));
        if (end.join() instanceof ResponseEvent.Failed failed && printed < maxResponses) {
            throw failed.failure();
        }
        return sawErrors ? ExitCode.FOUND : ExitCode.DONE;
    }

    private void print(Response response) {
        ResultWriter out = terminal.out();
        try (InputStream json = response.body().open()) {
            if (onePerLine) {
                Json.compact(json, out);
            } else {
                Json.pretty(json, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.line("");
        out.flush();
        sawErrors |= !response.errors().isEmpty();
        if (++printed == maxResponses || out.isAbandoned()) {
            call.join().cancel();
        }
    }
}
