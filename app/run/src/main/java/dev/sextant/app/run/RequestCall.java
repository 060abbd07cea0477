package dev.sextant.app.run;

import dev.sextant.app.project.threads.DaemonThreads;
import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One request, which may take several exchanges and steps that block in between. Cancelling it stops whichever is under way. */
final class RequestCall implements Call {
    private final Consumer<ResponseEvent> listener;
    private final List<Call> parts = new ArrayList<>();
    private boolean cancelled;

    /** It must end the request, start an exchange that will, or throw. */
    @FunctionalInterface
    interface Step {
        void run() throws InterruptedException;
    }

    RequestCall(Consumer<ResponseEvent> listener) {
        this.listener = listener;
    }

    void emit(ResponseEvent event) {
        listener.accept(event);
    }

    /** The handler is given what ends this exchange alone. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void exchange(Adapter adapter, Request request, BiConsumer<ResponseEvent, Call> handler) {
        if (isCancelled()) {
            emit(new ResponseEvent.Cancelled());
            return;
        }
        CompletableFuture<Call> sent = new CompletableFuture<>();
        Call exchange = () -> sent.thenAccept(Call::cancel);
        follow(exchange);
        sent.complete(adapter.send(request, event -> handler.accept(event, exchange)));
    }

    void inBackground(Step step) {
        Thread thread = DaemonThreads.start("sextant-request", () -> {
            try {
                step.run();
            } catch (InterruptedException | CancellationException e) {
                emit(new ResponseEvent.Cancelled());
            } catch (ClientException e) {
                emit(new ResponseEvent.Failed(e));
            } catch (RuntimeException | Error e) {
                emit(new ResponseEvent.Failed(new ClientException(
                        ClientException.Kind.INTERNAL,
                        "The operation failed unexpectedly: " + e.getClass().getName(),
                        "",
                        e)));
            }
        });
        follow(thread::interrupt);
    }

    @Override
    public void cancel() {
        List<Call> underWay;
        synchronized (this) {
            cancelled = true;
            underWay = List.copyOf(parts);
        }
        underWay.forEach(Call::cancel);
    }

    private synchronized boolean isCancelled() {
        return cancelled;
    }

    private void follow(Call part) {
        synchronized (this) {
            parts.add(part);
        }
        if (isCancelled()) {
            part.cancel();
        }
    }
}
