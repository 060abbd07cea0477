package dev.sextant.app.run;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.storage.database.HistoryEntry;
import dev.sextant.app.storage.database.HistoryStore;
import dev.sextant.client.Body;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import dev.sextant.client.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/** Follows one run, and puts it in the history when it ends. Further pages change that entry, and make no other. */
final class RunRecorder implements Consumer<ResponseEvent> {
    private final Optional<HistoryWriter.PendingEntry> entry;
    private final Destination destination;
    private final String title;
    private final Request typed;
    private final Request whole;
    private Instant sent = Instant.now();
    private String wire = "";
    private Optional<Response> last = Optional.empty();

    RunRecorder(Optional<HistoryWriter> history, Destination destination, String title, Request typed, Request whole) {
        this.entry = history.map(writer -> writer.newEntry(destination.resolved()));
        this.destination = destination;
        this.title = title;
        this.typed = typed;
        this.whole = whole;
    }

    /** A trace that also notes the last request as it went out, which the client has masked. */
    Optional<Consumer<WireEvent>> around(Optional<Consumer<WireEvent>> trace) {
        return entry.isEmpty() ? trace : Optional.of(trace.orElse(any -> {}).andThen(this::see));
    }

    private synchronized void see(WireEvent event) {
        if (event instanceof WireEvent.Started started) {
            wire = started.method() + " " + started.url();
        } else if (event instanceof WireEvent.Sent request) {
            wire += "\n" + String.join("\n", request.headers()) + "\n\n" + request.body();
        }
    }

    synchronized void start() {
        sent = Instant.now();
    }

    @Override
    public synchronized void accept(ResponseEvent event) {
        if (event instanceof ResponseEvent.Received received) {
            last = Optional.of(received.response());
        } else if (event instanceof ResponseEvent.End end) {
            write(outcome(end));
        }
    }

    synchronized void replaceResponse(Response joined) {
        last = Optional.of(joined);
        write(outcome(new ResponseEvent.Completed()));
    }

    private void write(HistoryEntry.RunStatus outcome) {
        entry.ifPresent(row -> {
            HistoryEntry run = new HistoryEntry(
                    0,
                    false,
                    sent,
                    title,
                    destination.isServer()
                            ? destination.resolved().environment().name()
                            : "",
                    outcome,
                    last.map(response -> response.status().orElse(0)).orElse(0),
                    last.map(Response::elapsed).orElseGet(() -> Duration.between(sent, Instant.now())));
            Optional<String> response = last.map(Response::body)
                    .filter(body -> body.size() <= HistoryStore.MAX_RESPONSE_BYTES)
                    .map(Body::text);
            row.write(run, new HistoryEntry.Exchange(request(), response));
        });
    }

    private HistoryEntry.Sent request() {
        Environment environment = EnvironmentCredentials.in(
                        destination.resolved().settings().environment())
                .environment();
        return new HistoryEntry.Sent(
                typed.document(),
                whole.document().substring(typed.document().length()),
                typed.operationName().orElse(""),
                typed.variables().isEmpty() ? "" : Json.pretty(typed.variables()),
                destination.isServer()
                        ? environment
                                .connection()
                                .withProduction(destination.isProduction())
                                .tree()
                        : ValueTree.EMPTY,
                destination
                        .resolved()
                        .settings()
                        .asOwnSettings(
                                destination.resolved().placeholderSources().folder()),
                wire);
    }

    /** Stopping is how a subscription ends, and how one who wants a single response lets go of a query. */
    private HistoryEntry.RunStatus outcome(ResponseEvent.End end) {
        if (end instanceof ResponseEvent.Failed) {
            return HistoryEntry.RunStatus.FAILED;
        }
        return last.map(response -> response.errors().isEmpty()
                        ? HistoryEntry.RunStatus.SUCCEEDED
                        : HistoryEntry.RunStatus.HAD_ERRORS)
                .orElse(
                        end instanceof ResponseEvent.Cancelled
                                ? HistoryEntry.RunStatus.STOPPED
                                : HistoryEntry.RunStatus.SUCCEEDED);
    }
}
