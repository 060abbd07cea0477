package dev.sextant.app.run.paging;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.results.Connection;
import dev.sextant.client.Body;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.Spool;
import dev.sextant.client.json.JsonValue;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes one response of many pages: the first, with the items and errors of the others added and the end of the last.
 * Items wait in spools, so a page can be let go as soon as it has been added.
 */
final class PageJoiner implements Closeable {
    /** A little below the limit on a response, which the joined one must keep. */
    private static final long MOST_BYTES = 1_000_000_000;

    private final Connection connection;
    private final Response first;
    private final Map<String, Items> lists = new HashMap<>();
    private final Items errors = new Items();
    private Response last;
    private Duration elapsed;
    private long bytes;

    /** What is to be added to a list, and how long the list then is. */
    private static final class Items {
        final Spool added = new Spool();
        int size;

        Spool next() {
            if (size++ > 0) {
                added.write(',');
            }
            return added;
        }
    }

    PageJoiner(Connection connection, Response first) {
        this.connection = connection;
        this.first = first;
        last = first;
        elapsed = first.elapsed();
        bytes = first.body().size();
        JsonValue known = first.json().get("errors");
        errors.size = known != null && known.kind() == JsonValue.Kind.ARRAY ? known.size() : 0;
        for (JsonValue member :
                requireNonNull(FetchedPages.objectIn(first, connection)).children()) {
            if (connection.lists().isEmpty()
                    ? member.kind() == JsonValue.Kind.ARRAY
                    : connection.lists().contains(member.key())) {
                lists.computeIfAbsent(member.key(), key -> new Items()).size = member.size();
            }
        }
    }

    /** Adds a page, or refuses it whole with a {@link ClientException}. */
    void add(Response page) throws IOException {
        JsonValue object = FetchedPages.objectIn(page, connection);
        if (object == null) {
            String cause = page.errors().isEmpty()
                    ? "The response has no \"" + String.join(".", connection.path()) + "\"."
                    : page.errors().get(0).message();
            throw new ClientException(ClientException.Kind.REJECTED, cause, "");
        }
        bytes += page.body().size();
        if (bytes > MOST_BYTES) {
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    "The pages together are larger than the limit of 1 GB.",
                    "Ask for fewer fields, or go on from the last cursor.");
        }
        addErrors(page);
        for (JsonValue member : object.children()) {
            Items items = lists.get(member.key());
            if (items != null) {
                for (JsonValue item : member.children()) {
                    item.writeTo(items.next(), false);
                }
            }
        }
        last = page;
        elapsed = elapsed.plus(page.elapsed());
    }

    /** Adds a page's errors, with their paths moved to where its items are about to go. */
    void addErrors(Response page) throws IOException {
        JsonValue given = page.json().get("errors");
        if (given == null || page.errors().isEmpty()) {
            return;
        }
        for (JsonValue error : given.kind() == JsonValue.Kind.ARRAY ? given.children() : List.of(given)) {
            JsonValue path = error.get("path");
            int depth = connection.path().size();
            JsonValue list = path == null ? null : path.get(depth);
            JsonValue index = path == null ? null : path.get(depth + 1);
            Items items = list == null ? null : lists.get(list.text());
            boolean moves = items != null
                    && path != null
                    && path.toPlain() instanceof List<?> steps
                    && steps.subList(0, depth).equals(connection.path());
            JsonSplice splice = new JsonSplice(error);
            if (moves && items != null && index != null && index.toPlain() instanceof Integer position) {
                splice.replace(index, Body.of(Integer.toString(position + items.size)));
            }
            splice.writeTo(errors.next());
        }
    }

    Response finish() throws IOException {
        JsonValue object = requireNonNull(FetchedPages.objectIn(first, connection));
        JsonSplice splice = new JsonSplice(first.json());
        for (JsonValue member : object.children()) {
            Items items = lists.get(member.key());
            if (items != null) {
                splice.append(member, items.added.toBody());
            } else if (member.key().equals(connection.pageInfo())) {
                for (JsonValue field : member.children()) {
                    JsonValue latest = FetchedPages.infoIn(last, connection, field.key());
                    if (!connection.startFields().contains(field.key())) {
                        splice.replace(
                                field, Body.of(latest == null ? "null" : latest.source(latest.start(), latest.end())));
                    }
                }
            }
        }
        Body more = errors.added.toBody();
        JsonValue known = first.json().get("errors");
        if (more.size() > 0 && known != null) {
            splice.append(known, more);
        } else if (more.size() > 0) {
            splice.insertAtEnd(first.json(), Body.of(",\"errors\":["), more, Body.of("]"));
        }
        try (Spool out = new Spool()) {
            splice.writeTo(out);
            Response joined = Response.of(out.toBody(), elapsed);
            return last.status().isPresent() ? joined.withStatus(last.status().getAsInt()) : joined;
        }
    }

    @Override
    public void close() throws IOException {
        errors.added.close();
        for (Items items : lists.values()) {
            items.added.close();
        }
    }
}
