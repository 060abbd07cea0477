package dev.sextant.app.run.paging;

import dev.sextant.assist.results.Connection;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Fetches one page after another. Good for one use; {@link #stop} may be called from any thread. */
public final class Pager {
    private final Adapter adapter;
    private final Request request;
    private final LongConsumer progress;
    private final Consumer<Response> joined;
    private volatile boolean stopped;
    private volatile @Nullable Future<Response> underWay;

    /** Why no more pages were fetched. */
    public enum End {
        COMPLETE,
        LIMIT,
        /** The server gave a cursor that had been used, or none, although it said that more pages follow. */
        STUCK,
        STOPPED,
        FAILED
    }

    /**
     * What has been fetched, whatever the end.
     *
     * @param failure why a page has failed
     * @param failedPage that page, if it came but without the connection
     */
    public record PagingOutcome(
            FetchedPages pages,
            End end,
            @Nullable ClientException failure,
            @Nullable Response failedPage) {}

    /**
     * {@code progress} receives the number of pages after each one, and {@code joined} the response that they make in
     * the end.
     */
    public Pager(Adapter adapter, Request request, LongConsumer progress, Consumer<Response> joined) {
        this.adapter = adapter;
        this.request = request;
        this.progress = progress;
        this.joined = joined;
    }

    /** Adds up to {@code most} pages to those at hand. Blocks until it is done. */
    public PagingOutcome follow(FetchedPages start, long most) throws IOException {
        Connection connection = start.connection();
        Set<String> cursors = new HashSet<>(start.cursors());
        Optional.ofNullable(request.variables().get(connection.variable()))
                .map(Json::write)
                .ifPresent(cursors::add);
        Response page = start.joined();
        long added = 0;
        End end = null;
        ClientException failure = null;
        try (PageJoiner joiner = new PageJoiner(connection, page)) {
            while (end == null) {
                JsonValue cursor = FetchedPages.infoIn(page, connection, connection.endCursor());
                if (!FetchedPages.hasMore(page, connection)) {
                    end = End.COMPLETE;
                } else if (cursor == null
                        || cursor.toPlain() == null
                        || cursors.contains(Json.write(cursor.toPlain()))) {
                    end = End.STUCK;
                } else if (added == most) {
                    end = End.LIMIT;
                } else {
                    try {
                        page = fetch(connection, cursor);
                        joiner.add(page);
                        cursors.add(Json.write(cursor.toPlain()));
                        progress.accept(start.count() + ++added);
                    } catch (CancellationException e) {
                        end = End.STOPPED;
                    } catch (ClientException e) {
                        end = End.FAILED;
                        failure = e;
                    }
                }
            }
            FetchedPages pages =
                    added == 0 ? start : new FetchedPages(connection, joiner.finish(), start.count() + added, cursors);
            if (added > 0) {
                joined.accept(pages.joined());
            }
            return new PagingOutcome(
                    pages, end, failure, FetchedPages.objectIn(page, connection) == null ? page : null);
        }
    }

    /** Cancels the page being fetched. Those before it are kept. */
    public void stop() {
        stopped = true;
        Future<Response> current = underWay;
        if (current != null) {
            current.cancel(false);
        }
    }

    private Response fetch(Connection connection, JsonValue cursor) {
        if (stopped) {
            throw new CancellationException();
        }
        Map<String, @Nullable Object> variables = new LinkedHashMap<>(request.variables());
        variables.put(connection.variable(), cursor.toPlain());
        CompletableFuture<Response> page = adapter.fetch(request.withVariables(variables));
        underWay = page;
        if (stopped) {
            page.cancel(false);
        }
        try {
            return page.get();
        } catch (InterruptedException e) {
            page.cancel(false);
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof ClientException known ? known : new CompletionException(e.getCause());
        }
    }
}
