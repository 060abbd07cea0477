package dev.sextant.app.desktop.results.table;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.app.results.table.ResultColumn;
import dev.sextant.app.results.table.ResultList;
import dev.sextant.app.results.table.SortOrder;
import dev.sextant.app.results.table.TableRows;
import dev.sextant.client.json.JsonValue;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that decides which rows a table has, and in what order. Its methods read the result, which may take long.
 *
 * @param response null for the events of a subscription, which have passed the filter already
 * @param chosen the list that was asked for; the main one stands in if the response has no such list
 */
record TableQuery(
        @Nullable JsonValue response,
        List<ReceivedResponse> events,
        @Nullable ResultList chosen,
        ResultFilter filter,
        @Nullable Order order) {
    /** By the column's name, which outlasts a run. */
    record Order(String column, boolean descending) {}

    List<ResultList> lists() {
        return response == null || filter.isPath() ? List.of() : ResultList.in(response);
    }

    Optional<ResultList> listAmong(List<ResultList> lists) {
        return lists.stream()
                .filter(list -> list.equals(chosen))
                .findFirst()
                .or(() -> lists.stream().findFirst());
    }

    /** The rows before any text is looked for in them. */
    TableRows rows(List<ResultList> lists) {
        JsonValue json = response;
        if (json == null) {
            return new EventRows(events);
        }
        return filter.isPath()
                ? TableRows.selectedBy(filter, json)
                : listAmong(lists).orElse(ResultList.DATA).rowsIn(json);
    }

    boolean looksForText() {
        return !filter.isEmpty() && !filter.isPath();
    }

    /** The rows that hold the text, in the order that was asked for. */
    TableRows arrange(TableRows rows, List<ResultColumn> columns) {
        TableRows kept = looksForText() ? rows.where(handle -> filter.accepts(rows.row(handle))) : rows;
        Order by = order;
        return columns.stream()
                .filter(column -> by != null && column.name().equals(by.column()))
                .findFirst()
                .map(column ->
                        kept.only(new SortOrder(column, requireNonNull(by).descending())
                                .sort(kept, kept.handles(Integer.MAX_VALUE))))
                .orElse(kept);
    }

    /** Whether the two differ at most in the text that is looked for and in the order. */
    boolean hasSameRowsAs(TableQuery other) {
        return response != null
                && response.equals(other.response)
                && Objects.equals(chosen, other.chosen)
                && (filter.equals(other.filter) || (!filter.isPath() && !other.filter.isPath()));
    }
}
