package dev.sextant.app.desktop.results.table;

import dev.sextant.app.results.table.ColumnFinder;
import dev.sextant.app.results.table.ResultColumn;
import dev.sextant.app.results.table.ResultList;
import dev.sextant.app.results.table.TableRows;
import dev.sextant.client.json.JsonValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The result of a {@link TableQuery}: columns, and four bytes for each row. Cells are read as they are drawn. */
final class TableContent {
    private static final int MEASURED_ROWS = 50;
    private static final int MEASURED_LENGTH = 60;

    final TableQuery question;
    final List<ResultList> lists;
    final List<ResultColumn> columns;

    /** Whether it has all rows, and not only the first ones while the others are being read. */
    final boolean complete;

    private final Map<ResultColumn, Integer> widths = new HashMap<>();
    private final TableRows rows;
    private final int[] all;
    private final int[] shown;

    private TableContent(
            TableQuery question,
            List<ResultList> lists,
            TableRows rows,
            int[] all,
            List<ResultColumn> columns,
            boolean complete) {
        this.question = question;
        this.lists = lists;
        this.rows = rows;
        this.all = all;
        this.columns = columns;
        this.complete = complete;
        TableRows unarranged = rows.only(all);
        TableRows arranged = question.arrange(unarranged, columns);
        shown = arranged.equals(unarranged) ? all : arranged.handles(Integer.MAX_VALUE);
        for (int i = 0; i < Math.min(all.length, MEASURED_ROWS); i++) {
            Function<ResultColumn, @Nullable JsonValue> cells =
                    rows.cells(all[i % 2 == 0 ? i / 2 : all.length - 1 - i / 2]);
            for (ResultColumn column : columns) {
                JsonValue cell = cells.apply(column);
                widths.merge(
                        column, cell == null ? 0 : cell.text(MEASURED_LENGTH).length(), Math::max);
            }
        }
    }

    /** A table of the first rows. */
    static TableContent of(TableQuery question, int most) {
        List<ResultList> lists = question.lists();
        TableRows rows = question.rows(lists);
        int[] all = rows.handles(most);
        return new TableContent(question, lists, rows, all, ColumnFinder.of(rows.only(all)), all.length < most);
    }

    /** The same rows, filtered and sorted as another question has it. */
    TableContent rearranged(TableQuery other) {
        return new TableContent(other, lists, rows, all, columns, complete);
    }

    int size() {
        return shown.length;
    }

    /** The number of rows before the filter's text was looked for. */
    int total() {
        return all.length;
    }

    Function<ResultColumn, @Nullable JsonValue> cells(int row) {
        return rows.cells(shown[row]);
    }

    /** A cell that knows its path in the response. */
    Optional<JsonValue> located(int row, ResultColumn column) {
        JsonValue response = question.response();
        return Optional.ofNullable(cells(row).apply(column))
                .map(cell -> response == null ? cell : response.atOffset(cell.start()));
    }

    TableRows between(int first, int last) {
        return rows.only(Arrays.copyOfRange(shown, first, last + 1));
    }

    /** How many characters a column's longest cell has, going by the first and the last rows. */
    int widthOf(ResultColumn column) {
        return widths.getOrDefault(column, 0);
    }
}
