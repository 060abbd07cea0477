package dev.sextant.app.run.polling;

import dev.sextant.app.results.ResultDiff;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.core.ast.OperationKind;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The runs of one polled query, one after another. Only those that bring something new go into the history. */
public final class QueryPoller {
    /** A result that holds the time differs in every run, and would push all else out of the history. */
    private static final int MOST_RECORDED = 20;

    private @Nullable Response lastResponse;
    private @Nullable String lastFailure;
    private int recorded;

    /**
     * The response of one run.
     *
     * @param changed whether its status, data or errors differ from those of the response before
     * @param advice what to try about its status; empty if there is nothing to suggest
     */
    public record PolledResponse(PreparedRun run, Response response, boolean changed, String advice) {}

    /** Why an operation cannot be polled; empty if it can. */
    public static Optional<String> refusalOf(SelectedOperation operation) {
        if (operation.kind() == OperationKind.SUBSCRIPTION) {
            return Optional.of("A subscription brings each change by itself. Choose Run to listen to it.");
        }
        if (operation.kind() == OperationKind.MUTATION) {
            return Optional.of("A mutation would change the data each time. Put the caret in a query.");
        }
        if (!operation.parsed().diagnostics().isEmpty() || operation.mayMutate()) {
            return Optional.of("The text has errors, so there is no telling that it is a query. Correct them first.");
        }
        return operation.operation() == null
                ? Optional.of("There is no query. Type one in the editor.")
                : Optional.empty();
    }

    /**
     * Sends a run, and blocks until it has ended. An interrupt cancels it.
     *
     * @throws ClientException if it fails, or is not a query
     */
    public PolledResponse send(PreparedRun run) throws InterruptedException {
        if (!run.isQuery()) {
            throw ClientException.invalidInput(
                    "The request was not sent, because a script made it something other than a query.",
                    "Only queries are polled.");
        }
        RunListener listener = new RunListener();
        Call call = run.start(listener, listener::isWorthRecording);
        try {
            listener.ended.await();
        } catch (InterruptedException stopped) {
            call.cancel();
            throw stopped;
        }
        if (listener.end instanceof ResponseEvent.Failed failed) {
            throw failed.failure();
        }
        Response response = listener.response;
        if (response == null) {
            throw ClientException.invalidInput("The run ended without a response.", "");
        }
        return new PolledResponse(run, response, listener.changed, listener.advice);
    }

    private static boolean differ(@Nullable Response before, Response now) {
        return before == null
                || !before.status().equals(now.status())
                || ResultDiff.between(before.json(), now.json()).count() > 0;
    }

    /** The latch publishes its fields, and the poller's, to the thread that waits. */
    private final class RunListener implements Consumer<ResponseEvent> {
        private final CountDownLatch ended = new CountDownLatch(1);
        private @Nullable Response response;
        private ResponseEvent.@Nullable End end;
        private String advice = "";
        private boolean changed;

        @Override
        public void accept(ResponseEvent event) {
            if (event instanceof ResponseEvent.Received received) {
                response = received.response();
            } else if (event instanceof ResponseEvent.Advice given) {
                advice = given.text();
            } else if (event instanceof ResponseEvent.End last) {
                end = last;
                ended.countDown();
            }
        }

        boolean isWorthRecording(ResponseEvent.End last) {
            boolean isNew = false;
            if (last instanceof ResponseEvent.Failed failed) {
                isNew = !failed.failure().describe().equals(lastFailure);
                lastFailure = failed.failure().describe();
            } else if (last instanceof ResponseEvent.Completed && response != null) {
                changed = differ(lastResponse, response);
                isNew = changed;
                lastResponse = response;
                lastFailure = null;
            }
            return isNew && ++recorded <= MOST_RECORDED;
        }
    }
}
