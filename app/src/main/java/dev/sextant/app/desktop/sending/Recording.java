package dev.sextant.app.desktop.sending;

import dev.sextant.app.desktop.history.HistoryModel;
import dev.sextant.app.workspace.environments.Credentials;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.app.workspace.store.History;
import dev.sextant.app.workspace.store.Run;
import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.client.Body;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.Field;
import dev.sextant.core.language.Parser;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows one run, and puts it in the history when it ends. */
final class Recording implements Consumer<ResponseEvent> {
    private static final int FIELDS_IN_NAME = 3;

    private final HistoryModel history;
    private final Scope scope;
    private final boolean remote;
    private final Request typed;
    private final Request whole;
    private final Instant sent = Instant.now();
    private Optional<Response> last = Optional.empty();

    Recording(HistoryModel history, Scope scope, boolean remote, Request typed, Request whole) {
        this.history = history;
        this.scope = scope;
        this.remote = remote;
        this.typed = typed;
        this.whole = whole;
    }

    /** The operation's name, or else its first fields. */
    static String nameOf(Request request) {
        return request.operationName()
                .orElseGet(() -> Parser.parse(request.document()).document().operations().stream()
                        .limit(1)
                        .flatMap(operation -> operation.selectionSet().selections().stream())
                        .flatMap(selection -> selection instanceof Field field
                                ? Stream.of(field.name().value())
                                : Stream.empty())
                        .limit(FIELDS_IN_NAME)
                        .collect(Collectors.joining(" ", "{ ", " }")));
    }

    @Override
    public void accept(ResponseEvent event) {
        if (event instanceof ResponseEvent.Received received) {
            last = Optional.of(received.response());
        } else if (event instanceof ResponseEvent.End end) {
            Run run = new Run(
                    0,
                    false,
                    sent,
                    nameOf(typed),
                    remote ? scope.environment().name() : "",
                    outcome(end),
                    last.map(response -> response.status().orElse(0)).orElse(0),
                    last.map(Response::elapsed).orElseGet(() -> Duration.between(sent, Instant.now())));
            Optional<String> response = last.map(Response::body)
                    .filter(body -> body.size() <= History.MAX_RESPONSE_BYTES)
                    .map(Body::text);
            history.add(scope, run, new Run.Exchange(request(), response));
        }
    }

    private Run.Sent request() {
        Environment environment = Credentials.in(scope.environment()).environment();
        return new Run.Sent(
                typed.document(),
                whole.document().substring(typed.document().length()),
                typed.operationName().orElse(""),
                typed.variables().isEmpty() ? "" : Json.pretty(typed.variables()),
                remote
                        ? environment
                                .connection()
                                .withProduction(environment.isProduction())
                                .tree()
                        : Tree.EMPTY);
    }

    /** Stopping is how a subscription ends, and how one who wants a single response lets go of a query. */
    private Run.Outcome outcome(ResponseEvent.End end) {
        if (end instanceof ResponseEvent.Failed) {
            return Run.Outcome.FAILED;
        }
        return last.map(response -> response.errors().isEmpty() ? Run.Outcome.SUCCEEDED : Run.Outcome.HAD_ERRORS)
                .orElse(end instanceof ResponseEvent.Cancelled ? Run.Outcome.STOPPED : Run.Outcome.SUCCEEDED);
    }
}
