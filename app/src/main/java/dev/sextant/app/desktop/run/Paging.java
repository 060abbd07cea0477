package dev.sextant.app.desktop.run;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.pages.Pager;
import dev.sextant.app.workspace.pages.Pages;
import dev.sextant.assist.results.Connection;
import dev.sextant.assist.results.Connections;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The further pages of a result. They come from where the first did, and are joined to it. */
public final class Paging {
    private final OperationTab tab;
    private final Threads threads;
    private final Consumer<Response> joined;
    private final Latest work;
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(Status.NONE);
    private @Nullable Found found;
    private @Nullable Pager pager;

    /** How far paging has come. */
    public enum Phase {
        /** The result has no connection that could be followed. */
        NONE,
        /** It has one, but the operation lacks the variable or the {@code pageInfo}. */
        LACKING,
        MORE,
        FETCHING,
        COMPLETE,
        LIMIT,
        STUCK,
        FAILED;

        public boolean canGoOn() {
            return this == MORE || this == LIMIT || this == FAILED;
        }
    }

    /** The phase, the number of pages at hand, and why the one after them has failed. */
    public record Status(Phase phase, long pages, @Nullable Throwable failure) {
        static final Status NONE = new Status(Phase.NONE, 0, null);
    }

    private record Found(Choice choice, Request request, Supplier<Adapter> adapter, Pages pages) {}

    Paging(OperationTab tab, Threads threads, Consumer<Response> joined) {
        this.tab = tab;
        this.threads = threads;
        this.joined = joined;
        work = new Latest(threads.io(), threads.ui());
    }

    public ObservableValue<Status> status() {
        return status;
    }

    /** Fetches up to a number of further pages. */
    public void fetch(long most) {
        Found from = found;
        if (from == null || !status.get().phase().canGoOn()) {
            return;
        }
        Pager[] mine = new Pager[1];
        Pager started = new Pager(from.request(), count -> threads.ui().execute(() -> progress(mine[0], count)));
        mine[0] = started;
        pager = started;
        progress(started, from.pages().count());
        work.submit(
                () -> started.follow(from.pages(), from.adapter().get(), most),
                outcome -> fetched(from, outcome, most),
                cause -> end(new Status(Phase.FAILED, from.pages().count(), cause)));
    }

    /**
     * Adds to the operation what it lacks for paging, as one undo step, and tells whether it could: the connection may
     * be in another file's fragment, or the text may have changed.
     */
    public void complete(Consumer<Boolean> then) {
        Found from = found;
        if (from == null) {
            return;
        }
        Schema schema = tab.analysis().getValue().schema().orElse(null);
        tab.operation().compute((text, caret) -> completion(from, schema, text, caret), edit -> {
            edit.ifPresent(tab.operation()::apply);
            then.accept(edit.isPresent());
        });
    }

    /** Looks for a connection in a new result. */
    void examine(Choice choice, Request request, Supplier<Adapter> adapter, Response response) {
        OperationDefinition operation = choice.operation();
        if (operation == null) {
            return;
        }
        Schema schema = tab.analysis().getValue().schema().orElse(null);
        work.submit(
                () -> Pages.first(
                        Connections.of(schema, choice.parsed(), operation).all(), request, response),
                first -> first.ifPresent(pages -> {
                    found = new Found(choice, request, adapter, pages);
                    status.set(new Status(phaseOf(pages), 1, null));
                }));
    }

    /** Gives up the page under way, and keeps those before it. */
    void stop() {
        if (pager != null) {
            pager.stop();
        }
    }

    void reset() {
        stop();
        work.cancel();
        found = null;
        end(Status.NONE);
    }

    private static Phase phaseOf(Pages pages) {
        Connection connection = pages.connection();
        if (!connection.hasNextPage().isEmpty() && !pages.hasMore()) {
            return Phase.COMPLETE;
        }
        return connection.canBePaged() ? Phase.MORE : Phase.LACKING;
    }

    private static Optional<CaretEdit> completion(Found from, @Nullable Schema schema, String text, int caret) {
        Parsed parsed = Parser.parse(text);
        OperationDefinition sent = requireNonNull(from.choice().operation());
        for (OperationDefinition operation : parsed.document().operations()) {
            if (String.valueOf(operation.name()).equals(String.valueOf(sent.name()))) {
                Connections connections = Connections.of(schema, parsed, operation);
                return connections.all().stream()
                        .filter(each ->
                                each.path().equals(from.pages().connection().path()))
                        .findFirst()
                        .map(each -> connections.complete(each, caret));
            }
        }
        return Optional.empty();
    }

    private void progress(Pager from, long count) {
        if (from.equals(pager)) {
            status.set(new Status(Phase.FETCHING, count, null));
        }
    }

    private void fetched(Found from, Pager.Outcome outcome, long most) {
        Pages pages = outcome.pages();
        found = new Found(from.choice(), from.request(), from.adapter(), pages);
        if (pages.count() > from.pages().count()) {
            joined.accept(pages.joined());
        }
        Phase phase = switch (outcome.end()) {
            case COMPLETE -> Phase.COMPLETE;
            case LIMIT -> most > 1 ? Phase.LIMIT : Phase.MORE;
            case STUCK -> Phase.STUCK;
            case STOPPED -> Phase.MORE;
            case FAILED -> Phase.FAILED;
        };
        end(new Status(phase, pages.count(), outcome.failure()));
    }

    private void end(Status last) {
        pager = null;
        status.set(last);
    }
}
