package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.run.paging.FetchedPages;
import dev.sextant.app.run.paging.Pager;
import dev.sextant.assist.results.Connection;
import dev.sextant.assist.results.Connections;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.client.Response;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The further pages of a result. They are fetched from the same destination as the first, and joined to it. */
public final class PagingModel {
    private final OperationTab tab;
    private final Threads threads;
    private final Consumer<Response> joined;
    private final LatestTask work;
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(Status.NONE);
    private @Nullable PageableRun found;
    private @Nullable Fetch fetching;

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

    /** A run from the history is prepared only once a further page is wanted, since that reads its secrets. */
    private record PageableRun(SelectedOperation selected, Callable<PreparedRun> run, FetchedPages pages) {}

    /** One use of Next Page or All Pages, which can be stopped before its pager is there. */
    private static final class Fetch {
        final CompletableFuture<Pager> pager = new CompletableFuture<>();

        @SuppressWarnings("FutureReturnValueIgnored")
        void stop() {
            pager.thenAccept(Pager::stop);
        }
    }

    PagingModel(OperationTab tab, Threads threads, Consumer<Response> joined) {
        this.tab = tab;
        this.threads = threads;
        this.joined = joined;
        work = new LatestTask(threads.io(), threads.ui());
    }

    public ObservableValue<Status> status() {
        return status;
    }

    /** Fetches up to a number of further pages. */
    public void fetch(long most) {
        PageableRun from = found;
        if (from == null || !status.get().phase().canGoOn()) {
            return;
        }
        Fetch mine = new Fetch();
        fetching = mine;
        progress(mine, from.pages().count());
        work.submit(
                () -> {
                    PreparedRun run = from.run().call();
                    mine.pager.complete(run.pager(count -> threads.ui().execute(() -> progress(mine, count))));
                    return Map.entry(run, mine.pager.join().follow(from.pages(), most));
                },
                done -> fetched(from.selected(), done.getKey(), from.pages(), done.getValue(), most),
                cause -> end(new Status(Phase.FAILED, from.pages().count(), cause)));
    }

    /**
     * Adds to the operation what it lacks for paging, as one undo step, and returns whether it could: the connection
     * may be in another file's fragment, or the text may have changed.
     */
    public void complete(Consumer<Boolean> then) {
        PageableRun from = found;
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
    void examine(SelectedOperation selected, Callable<PreparedRun> run, Response response) {
        OperationDefinition operation = selected.operation();
        if (operation == null) {
            return;
        }
        Schema schema = tab.analysis().getValue().schema().orElse(null);
        work.submit(
                () -> FetchedPages.first(
                        Connections.of(schema, selected.parsed(), operation).all(), response),
                first -> first.ifPresent(pages -> {
                    found = new PageableRun(selected, run, pages);
                    status.set(new Status(phaseOf(pages), 1, null));
                }));
    }

    /** Cancels the page being fetched, and keeps those before it. */
    void stop() {
        if (fetching != null) {
            fetching.stop();
        }
    }

    void reset() {
        stop();
        work.cancel();
        found = null;
        end(Status.NONE);
    }

    private static Phase phaseOf(FetchedPages pages) {
        Connection connection = pages.connection();
        if (!connection.hasNextPage().isEmpty() && !pages.hasMore()) {
            return Phase.COMPLETE;
        }
        return connection.canBePaged() ? Phase.MORE : Phase.LACKING;
    }

    private static Optional<CaretEdit> completion(PageableRun from, @Nullable Schema schema, String text, int caret) {
        Parsed parsed = Parser.parse(text);
        return SelectedOperation.find(parsed, from.selected().name()).flatMap(operation -> {
            Connections connections = Connections.of(schema, parsed, operation);
            return connections.all().stream()
                    .filter(each -> each.path().equals(from.pages().connection().path()))
                    .findFirst()
                    .map(each -> connections.complete(each, caret));
        });
    }

    private void progress(Fetch from, long count) {
        if (from.equals(fetching)) {
            status.set(new Status(Phase.FETCHING, count, null));
        }
    }

    private void fetched(
            SelectedOperation selected, PreparedRun run, FetchedPages before, Pager.PagingOutcome outcome, long most) {
        FetchedPages pages = outcome.pages();
        found = new PageableRun(selected, () -> run, pages);
        if (pages.count() > before.count()) {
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
        fetching = null;
        status.set(last);
    }
}
