package dev.sextant.app.cli;

import dev.sextant.app.project.environments.FileLine;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/** Runs one operation and prints its responses as they arrive. A slow reader slows the stream, so nothing piles up. */
final class ResponsePrinter {
    private final Terminal terminal;
    private final Consumer<Response> output;
    private final long maxResponses;
    private final CompletableFuture<Call> call = new CompletableFuture<>();
    private final CompletableFuture<ResponseEvent.End> end = new CompletableFuture<>();
    private long printed;
    private boolean interrupted;

    ResponsePrinter(Terminal terminal, Consumer<Response> output, long maxResponses) {
        this.terminal = terminal;
        this.output = output;
        this.maxResponses = maxResponses;
    }

    /** Runs a query for its response, with the same progress and advice on standard error. */
    static Response fetch(PreparedRun run, Terminal terminal) {
        List<Response> responses = new ArrayList<>();
        new ResponsePrinter(terminal, responses::add, 1).print(run);
        if (responses.isEmpty()) {
            throw new ClientException(ClientException.Kind.CUT_SHORT, "The operation ended without a response.", "");
        }
        return responses.get(0);
    }

    /**
     * Blocks until the stream has ended.
     *
     * @throws ClientException if the operation fails
     */
    void print(PreparedRun run) {
        call.complete(run.start(this::receive));
        try {
            end.get();
        } catch (InterruptedException deadline) {
            call.join().cancel();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
        // A script that fails on a response counts, but not a connection that breaks after all that was wanted.
        if (end.join() instanceof ResponseEvent.Failed failed
                && (printed < maxResponses || FileLine.behind(failed.failure()).isPresent())) {
            throw failed.failure();
        }
    }

    private void receive(ResponseEvent event) {
        if (event instanceof ResponseEvent.Received received) {
            output.accept(received.response());
            if (++printed == maxResponses || terminal.out().isAbandoned()) {
                call.join().cancel();
            }
        } else if (event instanceof ResponseEvent.Progress progress) {
            terminal.progress(UnitFormatter.progress(progress));
        } else if (event instanceof ResponseEvent.Advice advice) {
            terminal.note(advice.text());
        } else if (event instanceof ResponseEvent.Interrupted lost) {
            interrupted = true;
            terminal.note(lost.cause().getMessage() + " Trying again in " + UnitFormatter.time(lost.retryIn()) + ".");
        } else if (event instanceof ResponseEvent.Accepted && interrupted) {
            terminal.note("Connected again. Events may have been missed.");
        } else if (event instanceof ResponseEvent.End last) {
            end.complete(last);
        }
    }
}
