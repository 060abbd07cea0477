package dev.sextant.app.desktop.results.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.results.view.FilteredResult;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.app.results.table.ColumnFinder;
import dev.sextant.app.results.table.CsvWriter;
import dev.sextant.app.results.table.ResultColumn;
import dev.sextant.app.results.table.ResultList;
import dev.sextant.app.results.table.RowsAsJson;
import dev.sextant.app.results.table.TableRows;
import dev.sextant.client.text.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One tab's table: its list, order and hidden columns, which stay from one run to the next. */
public final class TableModel {
    /** From this size on, the first rows are shown while the others are read. */
    private static final int LARGE_BYTES = 4_000_000;

    private static final int FIRST_ROWS = 1_000;

    private final FilteredResult filteredResult;
    private final ObjectProperty<@Nullable ResultList> chosen = new SimpleObjectProperty<>();
    private final ObjectProperty<TableQuery.@Nullable Order> order = new SimpleObjectProperty<>();
    private final ObjectProperty<Set<String>> hidden = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<@Nullable TableQuery> question = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable TableContent> table = new SimpleObjectProperty<>();
    private final RefreshTask<TableContent> refresh;

    public TableModel(FilteredResult filteredResult, Threads threads) {
        this.filteredResult = filteredResult;
        refresh = new RefreshTask<>(threads, this::answered, filteredResult::report);
        Stream.of(filteredResult.subject(), filteredResult.run().events().listed(), chosen, order)
                .forEach(part -> part.subscribe(value -> question.set(ask())));
    }

    /** The rows and the columns that are not hidden as CSV, with the mark by which Excel knows UTF-8. */
    public AtomicFile.Content csv() {
        Set<String> leftOut = hidden.get();
        return export(
                (rows, columns, out) -> {
                    Writer text = new OutputStreamWriter(out, UTF_8);
                    text.write(CsvWriter.BYTE_ORDER_MARK);
                    CsvWriter.withCommas(text).writeTable(rows, without(leftOut, columns));
                    text.flush();
                },
                true);
    }

    /** The rows as JSON Lines, or else as one array. */
    public AtomicFile.Content json(boolean lines) {
        return export(
                (rows, columns, out) -> {
                    if (lines) {
                        RowsAsJson.lines(rows, out);
                    } else {
                        RowsAsJson.array(rows, out);
                    }
                },
                false);
    }

    ObservableValue<@Nullable TableQuery> question() {
        return question;
    }

    ObservableValue<@Nullable TableContent> table() {
        return table;
    }

    ObservableValue<Boolean> busy() {
        return refresh.busy();
    }

    /** Whether a table of events keeps to its newest row. */
    BooleanProperty following() {
        return filteredResult.run().events().following();
    }

    ObjectProperty<Set<String>> hidden() {
        return hidden;
    }

    List<ResultColumn> shownColumns() {
        TableContent now = table.get();
        return now == null ? List.of() : without(hidden.get(), now.columns);
    }

    void choose(ResultList list) {
        chosen.set(list);
    }

    /** Goes from the order received to rising, to falling, and back. */
    void sortBy(ResultColumn column) {
        TableQuery.Order now = order.get();
        boolean same = now != null && now.column().equals(column.name());
        order.set(now != null && same && now.descending() ? null : new TableQuery.Order(column.name(), same));
    }

    void setHidden(ResultColumn column, boolean hide) {
        Set<String> names = new HashSet<>(hidden.get());
        if (hide ? names.add(column.name()) : names.remove(column.name())) {
            hidden.set(Set.copyOf(names));
        }
    }

    /** Works the table out; null lets it go. */
    void answer(@Nullable TableQuery asked) {
        TableContent before = table.get();
        if (asked == null) {
            refresh.cancel();
            table.set(null);
        } else if (before != null && before.complete && asked.hasSameRowsAs(before.question)) {
            refresh.now(() -> before.rearranged(asked));
        } else if (asked.response() == null) {
            refresh.soon(() -> TableContent.of(asked, Integer.MAX_VALUE));
        } else {
            boolean large = asked.response().end() > LARGE_BYTES;
            refresh.now(() -> TableContent.of(asked, large ? FIRST_ROWS : Integer.MAX_VALUE));
        }
    }

    private void answered(TableContent answer) {
        table.set(answer);
        if (!answer.complete) {
            refresh.now(() -> TableContent.of(answer.question, Integer.MAX_VALUE));
        }
    }

    private @Nullable TableQuery ask() {
        List<ReceivedResponse> events = filteredResult.run().events().listed().getValue();
        FilteredResult.Subject subject = filteredResult.subject().getValue();
        if (filteredResult.run().isSubscription()) {
            return events.isEmpty() ? null : new TableQuery(null, events, null, ResultFilter.NONE, order.get());
        }
        return subject == null
                ? null
                : new TableQuery(subject.reply().json(), List.of(), chosen.get(), subject.filter(), order.get());
    }

    private interface ExportFormat {
        void write(TableRows rows, List<ResultColumn> columns, OutputStream out) throws IOException;
    }

    /** Unless they are to be sorted, rows go from the result to the file with no list of them in between. */
    private AtomicFile.Content export(ExportFormat format, boolean needsColumns) {
        TableQuery asked = question.get();
        TableContent known = table.get();
        if (asked == null) {
            return out -> {};
        }
        if (known != null && known.complete && known.question.equals(asked)) {
            return out -> format.write(known.between(0, known.size() - 1), known.columns, out);
        }
        return out -> {
            TableRows rows = asked.rows(asked.lists());
            List<ResultColumn> columns = needsColumns || asked.order() != null ? ColumnFinder.of(rows) : List.of();
            format.write(asked.arrange(rows, columns), columns, out);
        };
    }

    private static List<ResultColumn> without(Set<String> names, List<ResultColumn> columns) {
        return columns.stream().filter(column -> !names.contains(column.name())).toList();
    }
}
