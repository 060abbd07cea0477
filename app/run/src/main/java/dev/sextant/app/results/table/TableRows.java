package dev.sextant.app.results.table;

import dev.sextant.app.results.OffsetList;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.client.json.JsonValue;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The rows of a table. Each has a handle, such as its offset, by which it can be read again. */
public interface TableRows {
    /** Hands over the handles in order, until the receiver returns false. */
    void forEach(IntPredicate receiver);

    JsonValue row(int handle);

    /** Columns that come first, and are not part of the rows' JSON. */
    default List<ResultColumn> leadingColumns() {
        return List.of();
    }

    /** The cells of a row. One that the row does not have is null. */
    default Function<ResultColumn, @Nullable JsonValue> cells(int handle) {
        return new RowCells(row(handle))::under;
    }

    /** The rows whose handles pass a test. */
    default TableRows where(IntPredicate test) {
        return walking(receiver -> forEach(handle -> !test.test(handle) || receiver.test(handle)));
    }

    /** These rows as another walk gives them. */
    default TableRows walking(Consumer<IntPredicate> walk) {
        TableRows all = this;
        return new TableRows() {
            @Override
            public void forEach(IntPredicate receiver) {
                walk.accept(receiver);
            }

            @Override
            public JsonValue row(int handle) {
                return all.row(handle);
            }

            @Override
            public List<ResultColumn> leadingColumns() {
                return all.leadingColumns();
            }

            @Override
            public Function<ResultColumn, @Nullable JsonValue> cells(int handle) {
                return all.cells(handle);
            }
        };
    }

    /** The rows with some handles, in that order. */
    default TableRows only(int[] handles) {
        return walking(receiver -> {
            for (int handle : handles) {
                if (!receiver.test(handle)) {
                    return;
                }
            }
        });
    }

    /** The handles of the first rows. */
    default int[] handles(int most) {
        OffsetList handles = new OffsetList();
        forEach(handle -> handles.add(handle) < most);
        return handles.toArray();
    }

    /** Values of one text, with their offsets as handles. */
    static TableRows in(JsonValue text, Consumer<IntPredicate> walk) {
        return new TableRows() {
            @Override
            public void forEach(IntPredicate receiver) {
                walk.accept(receiver);
            }

            @Override
            public JsonValue row(int handle) {
                return text.startingAt(handle);
            }
        };
    }

    /** What a JSONPath selects. A match that is a list gives its items. */
    static TableRows selectedBy(ResultFilter filter, JsonValue response) {
        return in(
                response,
                receiver -> filter.select(
                        response,
                        match -> match.kind() == JsonValue.Kind.ARRAY
                                ? ResultList.walk(match, List.of(), receiver)
                                : receiver.test(match.start())));
    }
}
