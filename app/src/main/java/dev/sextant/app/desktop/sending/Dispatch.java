package dev.sextant.app.desktop.sending;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.workspace.environments.Outgoing;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * An adapter that completes each request before another sends it, and takes note of what comes back.
 *
 * @param permit is to complete a future with whether a mutation may go; Stop may complete it first
 * @param recorder is given a request as it was typed, and with its shared fragments
 */
record Dispatch(
        Supplier<Adapter> inner,
        Scope scope,
        UnaryOperator<Request> withFragments,
        BiConsumer<Request, CompletableFuture<Boolean>> permit,
        Consumer<Response> capture,
        BiFunction<Request, Request, Recording> recorder,
        Executor io)
        implements Adapter {

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public Call send(Request typed, Consumer<ResponseEvent> listener) {
        CompletableFuture<Boolean> permitted = new CompletableFuture<>();
        CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
        io.execute(() -> {
            try {
                Request whole = withFragments.apply(typed);
                Request filled = Outgoing.filled(whole, scope);
                // Only now, so that it masks the secrets in the variables too.
                Adapter adapter = inner.get();
                if (scope.environment().isProduction() && mayMutate(filled)) {
                    permit.accept(filled, permitted);
                } else {
                    permitted.complete(true);
                }
                if (!permitted.join() || cancelled.isDone()) {
                    listener.accept(new ResponseEvent.Cancelled());
                    return;
                }
                Recording recording = recorder.apply(typed, whole);
                Call call = adapter.send(filled, event -> {
                    if (event instanceof ResponseEvent.Received received) {
                        capture.accept(received.response());
                    }
                    recording.accept(event);
                    listener.accept(event);
                });
                cancelled.thenRun(call::cancel);
            } catch (ClientException e) {
                listener.accept(new ResponseEvent.Failed(e));
            } catch (RuntimeException e) {
                listener.accept(new ResponseEvent.Failed(
                        new ClientException(ClientException.Kind.INTERNAL, Messages.cause(e), "", e)));
            }
        });
        return () -> {
            permitted.complete(false);
            cancelled.complete(true);
        };
    }

    /** Of a text that is not understood here, the server may still make a mutation. */
    private static boolean mayMutate(Request request) {
        Parsed parsed = Parser.parse(request.document());
        return request.kind()
                .filter(kind -> parsed.diagnostics().isEmpty())
                .map(OperationKind.MUTATION::equals)
                .orElseGet(() -> request.document().contains(OperationKind.MUTATION.keyword()));
    }
}
