package dev.sextant.core.source;

/** Draws a source line with a place underlined, for a terminal. */
final class Excerpt {
    /** How much of a long line is shown on each side of the place's start. */
    private static final int REACH = 100;

    private Excerpt() {}

    static String of(Location place) {
        String text = place.source().text();
        int line = place.line();
        int lineStart = place.source().lineStart(line);
        int lineEnd = place.source().lineEnd(line);
        int start = Math.min(place.start(), lineEnd);
        int from = atCodePoint(text, Math.max(lineStart, start - REACH));
        int to = atCodePoint(text, Math.min(lineEnd, start + REACH));

        String before = (from > lineStart ? "…" : "") + printable(text, from, start);
        int end = Math.max(start, Math.min(place.end(), to));
        String marked = printable(text, start, end);
        String after = printable(text, end, Math.max(end, to)) + (to < lineEnd ? "…" : "");

        String number = Integer.toString(line);
        return " " + number + " | " + before + marked + after + "\n"
                + " ".repeat(number.length() + 1) + " | "
                + " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked)));
    }

    private static int atCodePoint(String text, int offset) {
        boolean insidePair = offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
        return insidePair ? offset - 1 : offset;
    }

    /** Control characters would be commands to a terminal, and a tab has no fixed width. */
    private static String printable(String text, int from, int to) {
        StringBuilder out = new StringBuilder();
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                out.append("  ");
            } else {
                out.append(Character.isISOControl(c) ? '\uFFFD' : c);
            }
        }
        return out.toString();
    }

    private static int width(String text) {
        return text.codePoints().map(Excerpt::cells).sum();
    }

    private static int cells(int codePoint) {
        int category = Character.getType(codePoint);
        if (category == Character.NON_SPACING_MARK || category == Character.FORMAT) {
            return 0;
        }
        boolean kana = codePoint >= 0x3000 && codePoint <= 0x30FF;
        boolean hangul = codePoint >= 0xAC00 && codePoint <= 0xD7A3;
        boolean emoji = codePoint >= 0x1F300 && codePoint <= 0x1FAFF;
        return kana || hangul || emoji || Character.isIdeographic(codePoint) ? 2 : 1;
    }
}
