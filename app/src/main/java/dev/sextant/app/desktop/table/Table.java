package dev.sextant.app.desktop.table;

import dev.sextant.app.workspace.table.Column;
import dev.sextant.app.workspace.table.Columns;
import dev.sextant.app.workspace.table.ResultList;
import dev.sextant.app.workspace.table.Rows;
import dev.sextant.client.json.JsonValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link Question}: columns, and four bytes for each row. Cells are read as they are drawn. */
final class Table {
    private static final int MEASURED_ROWS = 50;
    private static final int MEASURED_LENGTH = 60;

    final Question question;
    final List<ResultList> lists;
    final List<Column> columns;

    /** Whether it has all rows, and not only the first ones while the others are being read. */
    final boolean complete;

    private final Map<Column, Integer> widths = new HashMap<>();
    private final Rows rows;
    private final int[] all;
    private final int[] shown;

    private Table(
            Question question, List<ResultList> lists, Rows rows, int[] all, List<Column> columns, boolean complete) {
        this.question = question;
        this.lists = lists;
        this.rows = rows;
        this.all = all;
        this.columns = columns;
        this.complete = complete;
        Rows unarranged = rows.only(all);
        Rows arranged = question.arrange(unarranged, columns);
        shown = arranged.equals(unarranged) ? all : arranged.handles(Integer.MAX_VALUE);
        for (int i = 0; i < Math.min(all.length, MEASURED_ROWS); i++) {
            Function<Column, @Nullable JsonValue> cells = rows.cells(all[i % 2 == 0 ? i / 2 : all.length - 1 - i / 2]);
            for (Column column : columns) {
                JsonValue cell = cells.apply(column);
                widths.merge(
                        column, cell == null ? 0 : cell.text(MEASURED_LENGTH).length(), Math::max);
            }
        }
    }

    /** A table of the first rows. */
    static Table of(Question question, int most) {
        List<ResultList> lists = question.lists();
        Rows rows = question.rows(lists);
        int[] all = rows.handles(most);
        return new Table(question, lists, rows, all, Columns.of(rows.only(all)), all.length < most);
    }

    /** The same rows, filtered and sorted as another question has it. */
    Table rearranged(Question other) {
        return new Table(other, lists, rows, all, columns, complete);
    }

    int size() {
        return shown.length;
    }

    /** The number of rows before the filter's text was looked for. */
    int total() {
        return all.length;
    }

    Function<Column, @Nullable JsonValue> cells(int row) {
        return rows.cells(shown[row]);
    }

    /** A cell that knows its path in the response. */
    Optional<JsonValue> located(int row, Column column) {
        JsonValue response = question.response();
        return Optional.ofNullable(cells(row).apply(column))
                .map(cell -> response == null ? cell : response.atOffset(cell.start()));
    }

    Rows between(int first, int last) {
        return rows.only(Arrays.copyOfRange(shown, first, last + 1));
    }

    /** How many characters a column's longest cell has, going by the first and the last rows. */
    int widthOf(Column column) {
        return widths.getOrDefault(column, 0);
    }
}
