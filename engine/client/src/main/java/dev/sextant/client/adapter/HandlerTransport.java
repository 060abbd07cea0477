package dev.sextant.client.adapter;

import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.language.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one operation with an {@link OperationHandler}. */
final class HandlerTransport {
    private final EventStream stream;
    private final Request request;

    /** The thread while it is in the handler's code. It must not be interrupted in a listener's. */
    private @Nullable Thread handling;

    HandlerTransport(EventStream stream, Request request) {
        this.stream = stream;
        this.request = request;
    }

    /** Blocks until the stream has ended. */
    void run(
            OperationHandler<? extends Map<String, ?>> operations,
            OperationHandler<? extends Stream<? extends Map<String, ?>>> subscriptions) {
        if (!request.files().isEmpty()) {
            throw ClientException.invalidInput(
                    "An adapter from Adapters.of takes no files.", "Use Adapters.remote, or implement Adapter.");
        }
        List<OperationDefinition> defined =
                Parser.parse(request.document()).document().operations();
        if (defined.size() > 1) {
            throw ClientException.invalidInput(
                    "An adapter from Adapters.of cannot say which of " + defined.size() + " operations to run.",
                    "Send a document with one operation, or implement Adapter.");
        }
        stream.onEnd(this::interrupt);
        if (!defined.isEmpty() && defined.get(0).kind() == OperationKind.SUBSCRIPTION) {
            subscribe(call(() -> subscriptions.handle(request.document(), request.variables())));
        } else {
            deliver(call(() -> operations.handle(request.document(), request.variables())));
        }
        stream.complete();
    }

    private void subscribe(Stream<? extends Map<String, ?>> responses) {
        stream.onEnd(() -> {
            interrupt();
            responses.close();
        });
        stream.accept();
        Iterator<? extends Map<String, ?>> each = call(responses::iterator);
        while (call(each::hasNext)) {
            deliver(call(each::next));
        }
    }

    private void deliver(Map<String, ?> response) {
        stream.receive(Response.of(Body.of(Json.write(response)), stream.elapsed()));
    }

    private <T> T call(Callable<T> handler) {
        enter();
        try {
            T result = handler.call();
            if (result == null) {
                throw new ClientException(Kind.NOT_GRAPHQL, "The adapter's handler gave null, not a response.", "");
            }
            return result;
        } catch (ClientException e) {
            throw e;
        } catch (Exception e) {
            Kind kind =
                    e instanceof IOException || e instanceof UncheckedIOException ? Kind.UNREACHABLE : Kind.INTERNAL;
            throw new ClientException(kind, "The adapter's handler threw " + e, "", e);
        } finally {
            leave();
        }
    }

    private synchronized void enter() {
        if (stream.hasEnded()) {
            // This only stops the thread: an ended stream reports nothing more.
            throw new CancellationException();
        }
        handling = Thread.currentThread();
    }

    private synchronized void leave() {
        handling = null;
    }

    private synchronized void interrupt() {
        if (handling != null) {
            handling.interrupt();
        }
    }
}
