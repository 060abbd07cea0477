package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.workspace.table.Column;
import dev.sextant.app.workspace.table.Columns;
import dev.sextant.app.workspace.table.Csv;
import dev.sextant.app.workspace.table.ResultList;
import dev.sextant.app.workspace.table.Rows;
import dev.sextant.client.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes responses to standard output in the format that was asked for, a piece at a time. */
final class ResponseWriter {
    private final Terminal terminal;
    private final OutputOptions options;
    private final boolean events;
    private @Nullable List<Column> columns;
    private boolean sawErrors;

    ResponseWriter(Terminal terminal, OutputOptions options, boolean events) {
        this.terminal = terminal;
        this.options = options;
        this.events = events;
    }

    void write(Response response) {
        terminal.progress("");
        sawErrors |= !response.errors().isEmpty();
        terminal.out().stream(out -> {
            if (options.format == OutputOptions.Format.CSV) {
                writeCsv(response, out);
            } else {
                response.json().writeTo(out, !events);
                out.write('\n');
            }
        });
        if (options.format == OutputOptions.Format.CSV && !response.errors().isEmpty()) {
            int others = response.errors().size() - 1;
            terminal.note("The response has errors, which CSV cannot hold: "
                    + response.errors().get(0).message() + (others == 0 ? "" : " (and " + others + " more)"));
        }
    }

    int exitCode() {
        return sawErrors ? ExitCode.FOUND : ExitCode.DONE;
    }

    /** Each event of a subscription is a row, under the columns of the first. */
    private void writeCsv(Response response, OutputStream out) throws IOException {
        List<ResultList> lists = ResultList.in(response.json());
        if (lists.isEmpty()) {
            return;
        }
        Rows rows = (events ? ResultList.DATA : lists.get(0)).rowsIn(response.json());
        Writer text = new OutputStreamWriter(out, UTF_8);
        Csv csv = terminal.isInteractive() ? Csv.forTerminal(text) : Csv.withCommas(text);
        if (columns == null) {
            columns = Columns.of(rows);
            text.write(options.byteOrderMark ? Csv.BYTE_ORDER_MARK : "");
            csv.writeTable(rows, columns);
        } else {
            csv.writeRows(rows, columns);
        }
        text.flush();
    }
}
