package dev.sextant.assist.rank;

import dev.sextant.assist.text.Span;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Matches a query against the starts of a name's words, in their order. */
final class CamelCaseMatcher {
    private final String query;
    private final String name;
    private final BitSet deadEnds = new BitSet();
    private final Deque<Span> spans = new ArrayDeque<>();

    private CamelCaseMatcher(String query, String name) {
        this.query = query;
        this.name = name;
    }

    /** The parts of the name that spell the query; none if it cannot be done. */
    static List<Span> find(String query, String name) {
        CamelCaseMatcher humps = new CamelCaseMatcher(query, name);
        return humps.spell(0, 0) ? List.copyOf(humps.spans) : List.of();
    }

    private boolean spell(int spelt, int from) {
        if (spelt == query.length()) {
            return true;
        }
        for (int word = from; word < name.length(); word++) {
            int state = spelt * name.length() + word;
            if (startsWord(word) && !deadEnds.get(state)) {
                for (int length = commonLength(spelt, word); length > 0; length--) {
                    if (spell(spelt + length, word + length)) {
                        spans.addFirst(new Span(word, word + length));
                        return true;
                    }
                    deadEnds.set(state);
                }
            }
        }
        return false;
    }

    private int commonLength(int inQuery, int inName) {
        int length = 0;
        while (query.regionMatches(true, inQuery + length, name, inName + length, 1)) {
            length++;
        }
        return length;
    }

    private boolean startsWord(int at) {
        if (at == 0 || !Character.isLetterOrDigit(name.charAt(at - 1))) {
            return true;
        }
        char before = name.charAt(at - 1);
        char here = name.charAt(at);
        boolean endsAcronym = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
        return !Character.isLetterOrDigit(here)
                || Character.isDigit(here) != Character.isDigit(before)
                || (Character.isUpperCase(here) && (!Character.isUpperCase(before) || endsAcronym));
    }
}
