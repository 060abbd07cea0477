package dev.sextant.app.desktop.results.table;

import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.results.table.ResultColumn;
import dev.sextant.app.results.table.TableRows;
import dev.sextant.client.json.JsonValue;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A subscription's events as rows: the number and time of each, and then its data. */
record EventRows(List<ReceivedResponse> events) implements TableRows {
    // No GraphQL name can be either of these.
    private static final ResultColumn NUMBER = new ResultColumn("#", List.of(), true);
    private static final ResultColumn TIME = new ResultColumn("received at", List.of(), false);
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("'\"'yyyy-MM-dd HH:mm:ss.SSS'\"'");
    private static final JsonValue NO_DATA = JsonValue.of("null");

    @Override
    public void forEach(IntPredicate receiver) {
        int handle = 0;
        while (handle < events.size() && receiver.test(handle)) {
            handle++;
        }
    }

    @Override
    public JsonValue row(int handle) {
        return Objects.requireNonNullElse(events.get(handle).json().get("data"), NO_DATA);
    }

    @Override
    public List<ResultColumn> leadingColumns() {
        return List.of(NUMBER, TIME);
    }

    @Override
    public Function<ResultColumn, @Nullable JsonValue> cells(int handle) {
        ReceivedResponse event = events.get(handle);
        JsonValue data = row(handle);
        return column -> {
            if (column.equals(NUMBER)) {
                return JsonValue.of(Long.toString(event.number()));
            }
            return column.equals(TIME)
                    ? JsonValue.of(FORMAT.format(event.arrived().atZone(ZoneId.systemDefault())))
                    : column.in(data);
        };
    }
}
