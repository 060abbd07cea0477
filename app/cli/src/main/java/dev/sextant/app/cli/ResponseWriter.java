package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.results.table.ColumnFinder;
import dev.sextant.app.results.table.CsvWriter;
import dev.sextant.app.results.table.ResultList;
import dev.sextant.app.results.table.SubscriptionTable;
import dev.sextant.app.results.table.TableRows;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes responses to standard output in the format that was asked for, a piece at a time. */
final class ResponseWriter {
    /** The keys of a JSON scalar may be new in every event. */
    private static final int MOST_REPORTED_PATHS = 100;

    private final Terminal terminal;
    private final OutputOptions options;
    private final @Nullable Request subscription;
    private final boolean indents;
    private final Set<String> withoutColumn = new HashSet<>();
    private @Nullable SubscriptionTable table;
    private long written;
    private boolean sawErrors;

    /** Given a subscription, the responses are its events. */
    ResponseWriter(Terminal terminal, OutputOptions options, @Nullable Request subscription, boolean indents) {
        this.indents = indents;
        this.terminal = terminal;
        this.options = options;
        this.subscription = subscription;
    }

    void write(Response response) {
        terminal.progress("");
        written++;
        sawErrors |= !response.errors().isEmpty();
        terminal.out().stream(out -> {
            if (options.format == OutputOptions.OutputFormat.CSV) {
                writeCsv(response, out);
            } else {
                response.json().writeTo(out, indents);
                out.write('\n');
            }
        });
        if (table != null) {
            table.forEachWithoutColumn(response.json(), this::reportWithoutColumn);
        }
        if (options.format == OutputOptions.OutputFormat.CSV
                && !response.errors().isEmpty()) {
            int others = response.errors().size() - 1;
            terminal.note("The response has errors, which CSV cannot hold: "
                    + response.errors().get(0).message() + (others == 0 ? "" : " (and " + others + " more)"));
        }
    }

    int exitCode() {
        return sawErrors || !withoutColumn.isEmpty() ? ExitCode.FOUND : ExitCode.DONE;
    }

    private void writeCsv(Response response, OutputStream out) throws IOException {
        List<ResultList> lists = ResultList.in(response.json());
        if (lists.isEmpty()) {
            return;
        }
        Writer text = new OutputStreamWriter(out, UTF_8);
        CsvWriter csv = terminal.isInteractive() ? CsvWriter.forTerminal(text) : CsvWriter.withCommas(text);
        text.write(table == null && options.byteOrderMark ? CsvWriter.BYTE_ORDER_MARK : "");
        if (subscription == null) {
            TableRows rows = lists.get(0).rowsIn(response.json());
            csv.writeTable(rows, ColumnFinder.of(rows));
        } else if (table == null) {
            table = new SubscriptionTable(subscription, response.json());
            csv.writeTable(table.rowOf(response.json()), table.columns());
        } else {
            csv.writeRows(table.rowOf(response.json()), table.columns());
        }
        text.flush();
    }

    private void reportWithoutColumn(String path) {
        if (withoutColumn.size() <= MOST_REPORTED_PATHS && withoutColumn.add(path)) {
            terminal.note(
                    withoutColumn.size() > MOST_REPORTED_PATHS
                            ? "More values have no column, and are not listed."
                            : "Event " + written + " has a value at \"" + path
                                    + "\", for which the CSV has no column. To keep it, use --output json.");
        }
    }
}
