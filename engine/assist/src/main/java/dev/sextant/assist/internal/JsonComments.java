package dev.sextant.assist.internal;

/** The comments that variables may have: from two slashes or a hash to the end of the line, and in Java's block form. */
public final class JsonComments {
    private JsonComments() {}

    /** The text with spaces for its comments, so that every offset and line stays what it was. */
    public static String blanked(String json) {
        char[] blanked = json.toCharArray();
        boolean inString = false;
        int at = 0;
        while (at < blanked.length) {
            char c = blanked[at];
            int end = inString ? at : commentEnd(json, at);
            if (end == at) {
                inString = c == '"' ? !inString : inString && c != '\n';
                at += inString && c == '\\' ? 2 : 1;
            }
            for (; at < end; at++) {
                blanked[at] = blanked[at] == '\n' ? '\n' : ' ';
            }
        }
        return new String(blanked);
    }

    /** Whether a character typed at the caret would be part of a comment. */
    public static boolean holds(String json, int caret) {
        return blanked(json.substring(0, caret) + "x").endsWith(" ");
    }

    private static int commentEnd(String json, int at) {
        if (json.startsWith("/*", at)) {
            int close = json.indexOf("*/", at + 2);
            return close < 0 ? json.length() : close + 2;
        }
        return json.charAt(at) == '#' || json.startsWith("//", at) ? new Layout(json).lineEnd(at) : at;
    }
}
