package dev.sextant.app.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.sextant.app.project.placeholders.PlaceholderFiller;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.text.TextFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The rows of a CSV file as spreadsheets save it, or the objects of a JSON list. A row is made only when it is its turn. */
public final class DataFile implements Iterable<Map<String, Object>> {
    private static final int MOST_MEGABYTES = 64;
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t]*+(?=[\\r\\n])");
    /** A last line, which a quote that is never closed takes into its cell. */
    private static final String END = "\uFFFF";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private final String name;
    private final Iterable<Map<String, Object>> rows;
    private final Set<String> columns = new LinkedHashSet<>();
    private final long size;

    /** It goes through all rows once, so that a bad one is found before anything is sent. */
    private DataFile(String name, String text, boolean isJson) {
        this.name = name;
        if (isJson) {
            JsonValue list = list(text);
            rows = () -> jsonRows(list).iterator();
        } else {
            rows = () -> csvRows(text).iterator();
        }
        long count = 0;
        for (Map<String, Object> row : rows) {
            columns.addAll(row.keySet());
            count++;
        }
        size = count;
        if (size == 0) {
            throw error(1, "There are no rows of data.");
        }
    }

    static DataFile read(Path file, String name) {
        return new DataFile(
                name,
                TextFile.read(file, MOST_MEGABYTES).text(),
                name.toLowerCase(Locale.ROOT).endsWith(".json"));
    }

    public long size() {
        return size;
    }

    public Set<String> columns() {
        return Collections.unmodifiableSet(columns);
    }

    @Override
    public Iterator<Map<String, Object>> iterator() {
        return rows.iterator();
    }

    private JsonValue list(String text) {
        try {
            JsonValue list = JsonValue.of(text);
            if (list.kind() != JsonValue.Kind.ARRAY) {
                throw error(1, "The data must be a list of objects.");
            }
            return list;
        } catch (JsonException e) {
            throw error(e.line(), e.reason());
        }
    }

    private Stream<Map<String, Object>> jsonRows(JsonValue list) {
        return StreamSupport.stream(list.children().spliterator(), false).map(row -> {
            if (row.kind() != JsonValue.Kind.OBJECT) {
                throw ClientException.invalidInput(name + ": Row " + (row.position() + 1) + " is not an object.", "");
            }
            Map<String, Object> values = new LinkedHashMap<>();
            row.children()
                    .forEach(cell ->
                            values.put(cell.key(), Objects.requireNonNullElse(cell.toPlain(), PlaceholderFiller.NULL)));
            return values;
        });
    }

    private Stream<Map<String, Object>> csvRows(String text) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(isDeclared ? declared.group(1).charAt(0) : separatorOf(body))
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(body + "\n" + END)
                .stream()
                .filter(this::isBeforeEnd)
                .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
                .iterator();
        if (!records.hasNext()) {
            return Stream.empty();
        }
        List<String> header = header(records.next());
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(records, Spliterator.ORDERED), false)
                .map(row -> rowOf(row, header));
    }

    private boolean isBeforeEnd(CsvRecord row) {
        String last = row.getField(row.getFieldCount() - 1);
        if (last.endsWith("\n" + END)) {
            throw error(row.getStartingLineNumber(), "A quote in this row is never closed.");
        }
        return !last.equals(END);
    }

    /** The one that the header has most often. A file of one column has none. */
    private static char separatorOf(String text) {
        String header = QUOTED.matcher(text.substring(0, Math.min(text.length(), 1 << 16)))
                .replaceAll("q")
                .lines()
                .filter(line -> !line.matches("[\\s,;|]*"))
                .findFirst()
                .orElse("");
        ToLongFunction<Integer> count =
                separator -> header.chars().filter(each -> each == separator).count();
        return (char) (int) SEPARATORS
                .chars()
                .boxed()
                .filter(separator -> count.applyAsLong(separator) > 0)
                .max(Comparator.comparingLong(count))
                .orElse((int) ',');
    }

    private List<String> header(CsvRecord first) {
        List<String> names = first.getFields().stream()
                .map(cell -> cell.replace('\u00A0', ' ').strip())
                .toList();
        names.stream()
                .filter(column -> !column.isEmpty() && Collections.frequency(names, column) > 1)
                .findFirst()
                .ifPresent(column -> {
                    throw error(first.getStartingLineNumber(), "The column \"" + column + "\" is there twice.");
                });
        return names;
    }

    private Map<String, Object> rowOf(CsvRecord row, List<String> header) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < Math.max(row.getFieldCount(), header.size()); i++) {
            boolean named = i < header.size() && !header.get(i).isEmpty();
            if (named && i >= row.getFieldCount()) {
                throw error(
                        row.getStartingLineNumber(),
                        "This row has no cell for the column \"" + header.get(i)
                                + "\". Check its separators and quotes.");
            }
            if (named) {
                values.put(header.get(i), row.getField(i));
            } else if (i < row.getFieldCount() && !row.getField(i).isBlank()) {
                throw error(
                        row.getStartingLineNumber(),
                        "Cell " + (i + 1)
                                + " of this row has no column. The first line must name the columns, and a value with a separator needs quotes.");
            }
        }
        return values;
    }

    private ClientException error(long line, String message) {
        return ClientException.invalidInput(name + ":" + line + ": " + message, "");
    }
}
