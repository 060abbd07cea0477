package dev.sextant.app.cli;

import dev.sextant.app.run.PreparedRun;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.run.paging.FetchedPages;
import dev.sextant.app.run.paging.Pager;
import dev.sextant.assist.results.Connection;
import dev.sextant.assist.results.Connections;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** {@code run --all-pages}: fetches every page, and prints them as one response. */
final class PagePrinter {
    private final Terminal terminal;
    private final ResponseWriter writer;
    private final long maxPages;

    PagePrinter(Terminal terminal, ResponseWriter writer, long maxPages) {
        this.terminal = terminal;
        this.writer = writer;
        this.maxPages = maxPages;
    }

    /**
     * Returns the exit code.
     *
     * @throws ClientException if the operation cannot be paged, or after printing the others if a page fails
     */
    int print(PreparedRun run) {
        List<Connection> connections = connectionsOf(run.request());
        Response first = ResponsePrinter.fetch(run, terminal);
        FetchedPages start = FetchedPages.first(connections, first).orElse(null);
        if (start == null) {
            writer.write(first);
            terminal.note("No pages were followed: \"" + name(connections.get(0)) + "\" is null, or is inside a list.");
            return writer.exitCode();
        }
        Pager.PagingOutcome outcome;
        try {
            outcome = run.pager(count -> terminal.progress(count + " pages")).follow(start, maxPages - 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        FetchedPages pages = outcome.pages();
        Response failed = outcome.failedPage();
        writer.write(failed == null ? pages.joined() : pages.withErrorsOf(failed));
        ClientException failure = outcome.failure();
        if (failure != null) {
            String message = "Page " + (pages.count() + 1) + " failed, so pages remain: " + failure.getMessage();
            if (failed == null || failed.errors().isEmpty()) {
                throw new ClientException(failure.kind(), message, failure.advice(), failure);
            }
            terminal.note(message);
        } else if (outcome.end() == Pager.End.LIMIT) {
            terminal.note("Stopped at --max-pages " + maxPages + "; more pages remain.");
        } else if (outcome.end() == Pager.End.STUCK) {
            terminal.note("Stopped after page " + pages.count()
                    + ": the server says that more pages remain, but returned a repeated cursor, or none.");
        }
        return writer.exitCode();
    }

    private static List<Connection> connectionsOf(Request request) {
        Parsed parsed = Parser.parse(request.document());
        List<Connection> all = SelectedOperation.find(
                        parsed, request.operationName().orElse(""))
                .map(operation -> Connections.of(null, parsed, operation).all())
                .orElse(List.of());
        if (all.isEmpty()) {
            throw ClientException.invalidInput(
                    "--all-pages finds no Relay connection in the operation.",
                    "Select one outside any list, like: ships(first: 50, after: $after)"
                            + " { nodes { name } pageInfo { hasNextPage endCursor } }");
        }
        Connection best = all.get(0);
        if (!best.canBePaged()) {
            throw ClientException.invalidInput(
                    "--all-pages cannot follow \"" + name(best) + "\".",
                    ((best.variable().isEmpty()
                                            ? "Give it the argument \"after: $after\", and define \"$after: String\". "
                                            : "")
                                    + (best.hasPageInfo()
                                            ? ""
                                            : "Select \"pageInfo { hasNextPage endCursor }\" in it."))
                            .strip());
        }
        return all.stream().filter(Connection::canBePaged).toList();
    }

    private static String name(Connection connection) {
        return String.join(".", connection.path());
    }
}
