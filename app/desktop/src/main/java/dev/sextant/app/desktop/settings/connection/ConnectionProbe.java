package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.WireEvent;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Test Connection: sends a query for {@code __typename}, with the settings that operations use. */
final class ConnectionProbe {
    private static final Request QUESTION = Request.of("{ __typename }");

    private final Supplier<Supplier<SchemaSource.Remote>> servers;
    private final LatestTask work;
    private final ObjectProperty<@Nullable Notice> outcome = new SimpleObjectProperty<>();

    ConnectionProbe(Supplier<Supplier<SchemaSource.Remote>> servers, Threads threads) {
        this.servers = servers;
        this.work = new LatestTask(threads.io(), threads.ui());
    }

    /** The state of the test; null if there is none for the present settings. */
    ObservableValue<@Nullable Notice> outcome() {
        return outcome;
    }

    void start() {
        Supplier<SchemaSource.Remote> server = servers.get();
        outcome.set(Notice.hint(Messages.text("test.running"), "", Notice.Action.of("action.cancel", this::forget)));
        work.submit(
                () -> ask(server.get().adapter()),
                outcome::set,
                cause -> outcome.set(Notice.failure(Messages.text("test.failed"), Messages.cause(cause))));
    }

    void forget() {
        work.cancel();
        outcome.set(null);
    }

    private static Notice ask(Adapter server) throws InterruptedException {
        var route = new AtomicReference<>("");
        var advice = new AtomicReference<>("");
        Adapter listening = (request, listener) -> server.send(request, event -> {
            if (event instanceof ResponseEvent.Advice given) {
                advice.set(given.text());
            }
            listener.accept(event);
        });
        CompletableFuture<Response> answer = listening.fetch(QUESTION.withTrace(event -> {
            if (event instanceof WireEvent.Connected connected) {
                route.set(connected.description());
            }
        }));
        try {
            return judge(answer.get(), String.valueOf(route.get()), String.valueOf(advice.get()));
        } catch (ExecutionException e) {
            return Notice.failure(
                    Messages.text("test.failed"), Messages.cause(Objects.requireNonNullElse(e.getCause(), e)));
        } finally {
            answer.cancel(true);
        }
    }

    private static Notice judge(Response response, String route, String advice) {
        if (response.errors().isEmpty()) {
            return Notice.hint(Messages.text("test.passed", UnitFormatter.time(response.elapsed())), route);
        }
        return Notice.failure(
                Messages.text("test.refused", response.status().orElse(0)),
                (response.errors().get(0).message() + "\n" + advice).strip());
    }
}
