package dev.sextant.core.language;

/**
 * Guesses where braces are missing, from indentation and from the keywords that start a definition. Without it, one
 * forgotten brace would put all that follows at the wrong depth, and validation would complain about every field.
 */
final class BraceRepair {
    /** Indentation is not looked for further back than this, so that a minified text stays linear. */
    private static final int LONGEST_LINE = 400;

    private final String text;
    private int missingClosers;
    private int missingOpeners;
    private int firstUnclosed = -1;

    /** The imbalance is the count of opening braces less that of closing ones; at 0 nothing is ever repaired. */
    BraceRepair(String text, int imbalance) {
        this.text = text;
        this.missingClosers = Math.max(imbalance, 0);
        this.missingOpeners = Math.max(-imbalance, 0);
    }

    /** The offset of the first brace that was closed by a guess, or -1. */
    int firstUnclosed() {
        return firstUnclosed;
    }

    /** Whether the block opened at an offset, whose first entry is at another, should end before the current token. */
    boolean closes(int opener, int firstEntry, Tokens tokens) {
        if (missingClosers == 0
                || !(tokens.at(TokenKind.END) || isOutdented(opener, firstEntry, tokens) || startsDefinition(tokens))) {
            return false;
        }
        missingClosers--;
        firstUnclosed = firstUnclosed < 0 ? opener : firstUnclosed;
        return true;
    }

    /** Whether the current token is indented as if the field at an offset had opened a block. */
    boolean opens(int field, Tokens tokens) {
        if (missingOpeners == 0
                || !startsLine(field)
                || !startsLine(tokens.start())
                || indent(tokens.start()) <= indent(field)) {
            return false;
        }
        missingOpeners--;
        return true;
    }

    private boolean isOutdented(int opener, int firstEntry, Tokens tokens) {
        if (!startsLine(tokens.start())) {
            return false;
        }
        int outer = indent(opener);
        int here = indent(tokens.start());
        boolean blockIsIndented = !startsLine(firstEntry) || indent(firstEntry) > outer;
        return blockIsIndented && (tokens.at(TokenKind.BRACE_CLOSE) ? here < outer : here <= outer);
    }

    private static boolean startsDefinition(Tokens tokens) {
        if (!tokens.at("query") && !tokens.at("mutation") && !tokens.at("subscription") && !tokens.at("fragment")) {
            return false;
        }
        Lookahead ahead = tokens.ahead();
        if (ahead.next() != TokenKind.NAME) {
            return false;
        }
        TokenKind third = ahead.next();
        return tokens.at("fragment") ? third == TokenKind.NAME : third.opens();
    }

    private boolean startsLine(int offset) {
        int line = lineStart(offset);
        return line >= 0 && line + indent(offset) == offset;
    }

    private int indent(int offset) {
        int line = lineStart(offset);
        int content = line;
        while (content >= 0 && content < offset && (text.charAt(content) == ' ' || text.charAt(content) == '\t')) {
            content++;
        }
        return content - line;
    }

    private int lineStart(int offset) {
        for (int i = offset; i > offset - LONGEST_LINE; i--) {
            if (i == 0 || text.charAt(i - 1) == '\n' || text.charAt(i - 1) == '\r') {
                return i;
            }
        }
        return -1;
    }
}
