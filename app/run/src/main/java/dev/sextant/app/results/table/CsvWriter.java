package dev.sextant.app.results.table;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes rows as RFC 4180 has them, or with tabs for the clipboard. No cell is held in memory. */
public final class CsvWriter {
    /** Without it, Excel reads a file in the system's old encoding. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
    private static final int BUFFER = 8_192;

    private final Writer out;
    private final char separator;
    private final boolean showsControls;
    private final StringBuilder buffer = new StringBuilder();

    private CsvWriter(Writer out, char separator, boolean showsControls) {
        this.out = out;
        this.separator = separator;
        this.showsControls = showsControls;
    }

    public static CsvWriter withCommas(Writer out) {
        return new CsvWriter(out, ',', false);
    }

    /** As {@link #withCommas}, with the control characters that a terminal would obey replaced. */
    public static CsvWriter forTerminal(Writer out) {
        return new CsvWriter(out, ',', true);
    }

    /** What a spreadsheet expects to be pasted. */
    public static CsvWriter withTabs(Writer out) {
        return new CsvWriter(out, '\t', false);
    }

    /** Writes a line of the columns' names, if there are any, and then the rows. */
    public void writeTable(TableRows rows, List<ResultColumn> columns) {
        if (!columns.isEmpty()) {
            line(columns, column -> JsonValue.of(Json.write(column.name())));
            writeRows(rows, columns);
        }
    }

    public void writeRows(TableRows rows, List<ResultColumn> columns) {
        rows.forEach(handle -> {
            line(columns, rows.cells(handle));
            return true;
        });
        drain();
    }

    private void line(List<ResultColumn> columns, Function<ResultColumn, @Nullable JsonValue> cells) {
        for (int i = 0; i < columns.size(); i++) {
            if (i > 0) {
                buffer.append(separator);
            }
            JsonValue cell = cells.apply(columns.get(i));
            if (cell != null && cell.kind() != JsonValue.Kind.NULL) {
                write(cell);
            } else if (columns.size() == 1) {
                // Readers skip a line that is empty.
                buffer.append("\"\"");
            }
        }
        if (buffer.append("\r\n").length() >= BUFFER) {
            drain();
        }
    }

    private void write(JsonValue cell) {
        String text = cell.isContainer() || cell.end() - cell.start() > BUFFER ? "" : cell.text();
        if (isPlain(text) && (cell.kind() != JsonValue.Kind.STRING || FORMULA_STARTS.indexOf(text.charAt(0)) < 0)) {
            buffer.append(text);
        } else {
            writeWithCare(cell);
        }
    }

    private boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (needsQuotes(text.charAt(i)) || Character.isISOControl(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && text.charAt(0) != ' ';
    }

    /** Excel splits at semicolons where the comma is the decimal sign. */
    private boolean needsQuotes(int character) {
        return character == separator || character == '"' || character == ';' || character < ' ';
    }

    private void writeWithCare(JsonValue cell) {
        Look viewKind = new Look();
        cell.read(viewKind);
        String quote = viewKind.needsQuotes || viewKind.first < 0 ? "\"" : "";
        boolean formula = cell.kind() == JsonValue.Kind.STRING
                && viewKind.first >= 0
                && FORMULA_STARTS.indexOf(viewKind.first) >= 0;
        buffer.append(quote).append(formula ? "'" : "");
        cell.read(next -> {
            boolean obeyed = showsControls && Character.isISOControl(next) && next != '\n' && next != '\t';
            buffer.append(next == '"' ? "\"" : "").appendCodePoint(obeyed ? 0xFFFD : next);
            if (buffer.length() >= BUFFER) {
                drain();
            }
            return true;
        });
        buffer.append(quote);
    }

    private void drain() {
        try {
            out.append(buffer);
            buffer.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A first reading of a cell: what it starts with after any spaces, and whether it must be quoted. */
    private final class Look implements IntPredicate {
        int first = -1;
        boolean needsQuotes;

        @Override
        public boolean test(int next) {
            first = first < 0 && next != ' ' ? next : first;
            needsQuotes = needsQuotes(next);
            return !needsQuotes;
        }
    }
}
