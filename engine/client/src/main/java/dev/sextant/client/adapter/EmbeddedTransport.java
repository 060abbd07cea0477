package dev.sextant.client.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.Spool;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.execution.ExecutionRequest;
import dev.sextant.core.execution.ExecutionResult;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Runs one operation on an engine in this process. Results are handed over to the operation's own thread, so a slow
 * listener never holds up the thread of a resolver or of an event source.
 */
final class EmbeddedTransport implements Flow.Subscriber<ExecutionResult> {
    private final EventStream stream;
    private final BlockingQueue<EventStream.Work> steps = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> results = new CompletableFuture<>();

    EmbeddedTransport(EventStream stream) {
        this.stream = stream;
    }

    /** Blocks until the stream has ended. */
    void run(Engine engine, Request request) {
        if (!request.files().isEmpty()) {
            throw ClientException.invalidInput("The embedded engine takes no files.", "Run the operation on a server.");
        }
        boolean isSubscription = request.document().contains(OperationKind.SUBSCRIPTION.keyword())
                && request.kind().equals(Optional.of(OperationKind.SUBSCRIPTION));
        engine.subscribe(ExecutionRequest.of(request.document())
                        .withOperationName(request.operationName().orElse(null))
                        .withVariables(request.variables()))
                .subscribe(this);
        stream.onEnd(() -> {
            results.join().cancel();
            steps.add(wakeUp -> {});
        });
        if (isSubscription) {
            stream.accept();
        }
        results.join().request(1);
        try {
            while (!stream.hasEnded()) {
                stream.guard(steps.take());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stream.cancel();
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        results.complete(subscription);
    }

    @Override
    public void onNext(ExecutionResult result) {
        steps.add(unused -> deliver(result));
    }

    @Override
    public void onError(Throwable failure) {
        steps.add(unused -> stream.fail(explain(failure)));
    }

    @Override
    public void onComplete() {
        steps.add(EventStream::complete);
    }

    private void deliver(ExecutionResult result) throws IOException {
        try (var spool = new Spool()) {
            Json.write(result.toMap(), new OutputStreamWriter(spool, UTF_8));
            stream.receive(Response.of(spool.toBody(), stream.elapsed()));
        }
        results.join().request(1);
    }

    private static ClientException explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return new ClientException(
                        Kind.TOO_LARGE,
                        "The operation with its variables and its result does not fit in memory.",
                        "Send or select less, or give Java a larger heap.",
                        cause);
            }
            // The engine puts every other error into the result.
            if (cause instanceof GraphQLException limit) {
                return new ClientException(Kind.TOO_LARGE, limit.errors().get(0).message(), "", limit);
            }
        }
        return new ClientException(Kind.INTERNAL, "The engine failed unexpectedly: " + failure, "", failure);
    }
}
