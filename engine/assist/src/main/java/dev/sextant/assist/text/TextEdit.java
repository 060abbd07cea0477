package dev.sextant.assist.text;

/**
 * The replacement of one range of a text.
 *
 * @param start the first offset replaced
 * @param end the offset after the last one replaced
 * @param replacement what takes the range's place
 */
public record TextEdit(int start, int end, String replacement) {
    /** Checks that the range is one. */
    public TextEdit {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a range: " + start + " to " + end);
        }
    }

    /** The smallest edit that turns one text into another. It never splits a surrogate pair. */
    public static TextEdit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        if (head > 0 && Character.isHighSurrogate(before.charAt(head - 1))) {
            head--;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        if (tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail))) {
            tail--;
        }
        return new TextEdit(head, before.length() - tail, after.substring(head, after.length() - tail));
    }

    /** Whether this edit removes nothing and inserts nothing. */
    public boolean isEmpty() {
        return start == end && replacement.isEmpty();
    }

    /** The text after this edit. */
    public String applyTo(String text) {
        return text.substring(0, start) + replacement + text.substring(end);
    }

    /** Where an offset is after this edit. One inside the replaced range stays inside the replacement. */
    public int shift(int offset) {
        if (offset <= start) {
            return offset;
        }
        int newEnd = start + replacement.length();
        return offset >= end ? offset - end + newEnd : Math.min(offset, newEnd);
    }
}
