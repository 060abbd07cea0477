package dev.sextant.app.desktop.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.reading.Reading;
import dev.sextant.app.desktop.run.Reply;
import dev.sextant.app.desktop.toolkit.Refresh;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.result.Filter;
import dev.sextant.app.workspace.table.Column;
import dev.sextant.app.workspace.table.Columns;
import dev.sextant.app.workspace.table.Csv;
import dev.sextant.app.workspace.table.ResultList;
import dev.sextant.app.workspace.table.Rows;
import dev.sextant.app.workspace.table.RowsAsJson;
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

    private final Reading reading;
    private final ObjectProperty<@Nullable ResultList> chosen = new SimpleObjectProperty<>();
    private final ObjectProperty<Question.@Nullable Order> order = new SimpleObjectProperty<>();
    private final ObjectProperty<Set<String>> hidden = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<@Nullable Question> question = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Table> table = new SimpleObjectProperty<>();
    private final Refresh<Table> refresh;

    public TableModel(Reading reading, Threads threads) {
        this.reading = reading;
        refresh = new Refresh<>(threads, this::answered, reading::report);
        Stream.of(reading.subject(), reading.run().events().listed(), chosen, order)
                .forEach(part -> part.subscribe(value -> question.set(ask())));
    }

    /** The rows and the columns that are not hidden as CSV, with the mark by which Excel knows UTF-8. */
    public AtomicFile.Content csv() {
        Set<String> leftOut = hidden.get();
        return export(
                (rows, columns, out) -> {
                    Writer text = new OutputStreamWriter(out, UTF_8);
                    text.write(Csv.BYTE_ORDER_MARK);
                    Csv.withCommas(text).writeTable(rows, without(leftOut, columns));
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

    ObservableValue<@Nullable Question> question() {
        return question;
    }

    ObservableValue<@Nullable Table> table() {
        return table;
    }

    ObservableValue<Boolean> busy() {
        return refresh.busy();
    }

    /** Whether a table of events keeps to its newest row. */
    BooleanProperty following() {
        return reading.run().events().following();
    }

    ObjectProperty<Set<String>> hidden() {
        return hidden;
    }

    List<Column> shownColumns() {
        Table now = table.get();
        return now == null ? List.of() : without(hidden.get(), now.columns);
    }

    void choose(ResultList list) {
        chosen.set(list);
    }

    /** Goes from the order received to rising, to falling, and back. */
    void sortBy(Column column) {
        Question.Order now = order.get();
        boolean same = now != null && now.column().equals(column.name());
        order.set(now != null && same && now.descending() ? null : new Question.Order(column.name(), same));
    }

    void setHidden(Column column, boolean hide) {
        Set<String> names = new HashSet<>(hidden.get());
        if (hide ? names.add(column.name()) : names.remove(column.name())) {
            hidden.set(Set.copyOf(names));
        }
    }

    /** Works the table out; null lets it go. */
    void answer(@Nullable Question asked) {
        Table before = table.get();
        if (asked == null) {
            refresh.cancel();
            table.set(null);
        } else if (before != null && before.complete && asked.hasSameRowsAs(before.question)) {
            refresh.now(() -> before.rearranged(asked));
        } else if (asked.response() == null) {
            refresh.soon(() -> Table.of(asked, Integer.MAX_VALUE));
        } else {
            boolean large = asked.response().end() > LARGE_BYTES;
            refresh.now(() -> Table.of(asked, large ? FIRST_ROWS : Integer.MAX_VALUE));
        }
    }

    private void answered(Table answer) {
        table.set(answer);
        if (!answer.complete) {
            refresh.now(() -> Table.of(answer.question, Integer.MAX_VALUE));
        }
    }

    private @Nullable Question ask() {
        List<Reply> events = reading.run().events().listed().getValue();
        Reading.Subject subject = reading.subject().getValue();
        if (reading.run().isSubscription()) {
            return events.isEmpty() ? null : new Question(null, events, null, Filter.NONE, order.get());
        }
        return subject == null
                ? null
                : new Question(subject.reply().json(), List.of(), chosen.get(), subject.filter(), order.get());
    }

    private interface Format {
        void write(Rows rows, List<Column> columns, OutputStream out) throws IOException;
    }

    /** Unless they are to be sorted, rows go from the result to the file with no list of them in between. */
    private AtomicFile.Content export(Format format, boolean needsColumns) {
        Question asked = question.get();
        Table known = table.get();
        if (asked == null) {
            return out -> {};
        }
        if (known != null && known.complete && known.question.equals(asked)) {
            return out -> format.write(known.between(0, known.size() - 1), known.columns, out);
        }
        return out -> {
            Rows rows = asked.rows(asked.lists());
            List<Column> columns = needsColumns || asked.order() != null ? Columns.of(rows) : List.of();
            format.write(asked.arrange(rows, columns), columns, out);
        };
    }

    private static List<Column> without(Set<String> names, List<Column> columns) {
        return columns.stream().filter(column -> !names.contains(column.name())).toList();
    }
}
