package dev.sextant.app.results.table;

import dev.sextant.client.Body;
import dev.sextant.client.Spool;
import dev.sextant.client.json.JsonValue;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order of rows. Numbers go by their exact value, texts by their letters whatever their case and accents, and empty
 * cells come last either way. Equal rows keep their order.
 */
public record SortOrder(ResultColumn column, boolean descending) {
    /** The rows whose keys are in memory at once. Such runs are sorted one by one into a spool, and then merged. */
    private static final int RUN = 50_000;

    private static final int KEY_LENGTH = 200;

    private enum Sort {
        NUMBER,
        TEXT,
        EMPTY
    }

    /** A row's sort key, and the row's place in the list that is being sorted. */
    private record SortKey(int place, Sort sort, String text, BigDecimal number) {
        static SortKey of(int place, Sort sort, String text) {
            return new SortKey(place, sort, text, sort == Sort.NUMBER ? new BigDecimal(text) : BigDecimal.ZERO);
        }

        static SortKey read(DataInputStream in) throws IOException {
            int place = in.readInt();
            int letter = in.readByte();
            return of(place, letter == 'N' ? Sort.NUMBER : letter == 'T' ? Sort.TEXT : Sort.EMPTY, in.readUTF());
        }

        void write(DataOutputStream out) throws IOException {
            out.writeInt(place);
            out.writeByte(sort.name().charAt(0));
            out.writeUTF(text);
        }
    }

    /** The least key of a run that has not been taken yet, and how many follow it. */
    private record Head(SortKey key, DataInputStream rest, int left) {}

    /** The handles of some rows in this order. */
    public int[] sort(TableRows rows, int[] handles) {
        return sort(rows, handles, RUN);
    }

    int[] sort(TableRows rows, int[] handles, int run) {
        List<Integer> starts = new ArrayList<>();
        try (Spool spool = new Spool()) {
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool));
            for (int start = 0; start < handles.length; start += run) {
                starts.add(out.size());
                for (SortKey key : IntStream.range(start, Math.min(handles.length, start + run))
                        .mapToObj(place -> key(rows.cells(handles[place]).apply(column), place))
                        .sorted(this::compare)
                        .toList()) {
                    key.write(out);
                }
            }
            out.flush();
            return merge(spool.toBody(), starts, handles, run);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int[] merge(Body runs, List<Integer> starts, int[] handles, int run) throws IOException {
        PriorityQueue<Head> heads = new PriorityQueue<>((first, second) -> compare(first.key(), second.key()));
        for (int i = 0; i < starts.size(); i++) {
            DataInputStream in = new DataInputStream(new BufferedInputStream(runs.open()));
            in.skipNBytes(starts.get(i));
            heads.add(new Head(SortKey.read(in), in, Math.min(run, handles.length - i * run) - 1));
        }
        int[] merged = new int[handles.length];
        for (int i = 0; i < merged.length; i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Head least = heads.remove();
            merged[i] = handles[least.key().place()];
            if (least.left() > 0) {
                heads.add(new Head(SortKey.read(least.rest()), least.rest(), least.left() - 1));
            }
        }
        return merged;
    }

    private static SortKey key(@Nullable JsonValue cell, int place) {
        if (cell == null || cell.kind() == JsonValue.Kind.NULL) {
            return SortKey.of(place, Sort.EMPTY, "");
        }
        return cell.number()
                .map(number -> new SortKey(place, Sort.NUMBER, cell.text(), number))
                .orElseGet(() -> SortKey.of(place, Sort.TEXT, letters(cell.text(KEY_LENGTH))));
    }

    private int compare(SortKey first, SortKey second) {
        int order = Boolean.compare(first.sort() == Sort.EMPTY, second.sort() == Sort.EMPTY);
        if (order == 0) {
            order = descending ? byValue(second, first) : byValue(first, second);
        }
        return order != 0 ? order : Integer.compare(first.place(), second.place());
    }

    private static int byValue(SortKey first, SortKey second) {
        if (first.sort() != second.sort()) {
            return first.sort().compareTo(second.sort());
        }
        return first.sort() == Sort.NUMBER
                ? first.number().compareTo(second.number())
                : first.text().compareTo(second.text());
    }

    private static String letters(String text) {
        String split =
                text.chars().allMatch(next -> next < 0x80) ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
        StringBuilder letters = new StringBuilder(split.length());
        for (int i = 0; i < split.length(); i++) {
            if (Character.getType(split.charAt(i)) != Character.NON_SPACING_MARK) {
                letters.append(Character.toLowerCase(split.charAt(i)));
            }
        }
        return letters.toString();
    }
}
