package dev.sextant.app.run.paging;

import dev.sextant.assist.results.Connection;
import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a connection that have been fetched, as one response.
 *
 * @param cursors the cursors that have been asked for
 */
public record FetchedPages(Connection connection, Response joined, long count, Set<String> cursors) {
    /** The first of an operation's connections that is in its response as one object. */
    public static Optional<FetchedPages> first(List<Connection> connections, Response response) {
        return connections.stream()
                .filter(connection -> objectIn(response, connection) != null)
                .findFirst()
                .map(connection -> new FetchedPages(connection, response, 1, Set.of()));
    }

    /** Whether the server says that another page follows. */
    public boolean hasMore() {
        return hasMore(joined, connection);
    }

    /** The joined pages, with the errors of one that has failed after their own. */
    public Response withErrorsOf(Response failed) {
        try (PageJoiner joiner = new PageJoiner(connection, joined)) {
            joiner.addErrors(failed);
            return joiner.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean hasMore(Response page, Connection connection) {
        JsonValue flag = infoIn(page, connection, connection.hasNextPage());
        return flag != null && flag.text(5).equals("true");
    }

    static @Nullable JsonValue objectIn(Response page, Connection connection) {
        JsonValue data = page.json().get("data");
        JsonValue found = data == null ? null : data.find(connection.path());
        return found != null && found.kind() == JsonValue.Kind.OBJECT ? found : null;
    }

    static @Nullable JsonValue infoIn(Response page, Connection connection, String key) {
        JsonValue object = objectIn(page, connection);
        return object == null ? null : object.find(List.of(connection.pageInfo(), key));
    }
}
