package dev.sextant.app.run;

import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.run.paging.Pager;
import dev.sextant.app.storage.database.WithheldSecrets;
import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.json.Json;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The request pipeline, for every front end:
 *
 * <pre>select operation ► add fragments ► resolve settings ► fill placeholders ► confirm ► send ► capture ► record ► events</pre>
 *
 * <p>The steps up to the confirmation block, and throw a {@link ClientException} for whatever is wrong. From the
 * sending on, everything is reported as events.
 */
public final class OperationRunner {
    private static final Duration FIRST_WAIT_TO_RECONNECT = Duration.ofSeconds(1);

    private final EnvironmentSession session;
    private final Destination destination;
    private final RunPolicy policy;

    public OperationRunner(EnvironmentSession session, Destination destination, RunPolicy policy) {
        this.session = session;
        this.destination = destination;
        this.policy = policy;
    }

    /**
     * Does all that comes before the sending.
     *
     * @throws CancellationException if the user does not confirm it
     */
    public PreparedRun prepare(OperationInput input) throws InterruptedException {
        Request typed = selectOperation(input);
        Request whole = addFragments(typed, input);
        Adapter adapter = resolveSettings();
        Request filled = fillPlaceholders(whole);
        confirm(input.operation());
        return new PreparedRun(
                filled,
                adapter,
                new RunRecorder(policy.history(), destination, input.operation().title(), typed, whole));
    }

    /** The request that a run would send, for those who only copy it. */
    public Request preview(OperationInput input) {
        return fillPlaceholders(addFragments(selectOperation(input), input));
    }

    private static Request selectOperation(OperationInput input) {
        Request typed =
                input.operation().toRequest().withVariables(input.variables()).withFiles(input.files());
        WithheldSecrets.requireNone(typed.document(), Json.write(typed.variables()));
        return typed;
    }

    /** They go after the document, so that the lines and columns of errors still fit the user's text. */
    private static Request addFragments(Request typed, OperationInput input) {
        if (!typed.document().contains("...")) {
            return typed;
        }
        Result<String> supplement = input.fragments().get().supplement(Parser.parse(typed.document()));
        if (!supplement.isSuccess()) {
            throw ClientException.invalidInput(supplement.errors().get(0).message(), "");
        }
        return typed.withDocument(typed.document() + supplement.orThrow());
    }

    /** Only in the variables. The document is GraphQL as any tool reads it. */
    private Request fillPlaceholders(Request whole) {
        return whole.withVariables(destination.resolved().json(whole.variables()));
    }

    private Adapter resolveSettings() {
        Adapter adapter = destination.adapter().get();
        return destination.isServer() && policy.reconnects()
                ? Adapters.reconnecting(adapter, FIRST_WAIT_TO_RECONNECT)
                : adapter;
    }

    private void confirm(SelectedOperation operation) throws InterruptedException {
        if (destination.isProduction()
                && operation.mayMutate()
                && !policy.confirmsMutation(destination.resolved().environment().name(), operation.title())) {
            throw new CancellationException();
        }
    }

    /** A request that is ready to go. With all its further pages, it is one run. */
    public final class PreparedRun {
        private final Request request;
        private final Adapter adapter;
        private final RunRecorder recorder;

        private PreparedRun(Request request, Adapter adapter, RunRecorder recorder) {
            this.request = request;
            this.adapter = adapter;
            this.recorder = recorder;
        }

        /** As it is sent. */
        public Request request() {
            return request;
        }

        /** Sends it, and returns at once. The listener receives the same events as an {@link Adapter}'s. */
        public Call start(Consumer<ResponseEvent> listener) {
            recorder.start();
            return send(request, event -> {
                try {
                    recorder.accept(event);
                } finally {
                    listener.accept(event);
                }
            });
        }

        /** Fetches the pages after those at hand. No placeholder is filled again, so a cursor is never taken for one. */
        public Pager pager(LongConsumer progress) {
            return new Pager(this::send, request, progress, recorder::replaceResponse);
        }

        private Call send(Request next, Consumer<ResponseEvent> listener) {
            return adapter.send(policy.trace().map(next::withTrace).orElse(next), event -> {
                if (event instanceof ResponseEvent.Received received && destination.feedsCaptures()) {
                    capture(received.response(), listener);
                }
                listener.accept(event);
            });
        }

        /** Whatever goes wrong here, the response still reaches the user. */
        private void capture(Response response, Consumer<ResponseEvent> listener) {
            try {
                Captures.CapturedValues found = session.capture(destination.resolved(), response);
                if (!found.variables().isEmpty() || !found.secrets().isEmpty()) {
                    policy.captured(found);
                }
            } catch (RuntimeException | Error e) {
                listener.accept(new ResponseEvent.Advice("Nothing was captured from the response: "
                        + destination.resolved().redactor().redactAnywhere(e.toString())));
            }
        }
    }
}
