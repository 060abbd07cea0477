package dev.sextant.assist.rank;

import dev.sextant.assist.text.Span;
import java.util.Comparator;
import java.util.List;

/**
 * How a name fits a query. The natural order puts the better match first.
 *
 * @param kind the way in which it fits
 * @param similarity 1 − Levenshtein distance / longer length, ignoring case
 * @param spans the parts of the name that the query spells; none if it is only similar
 */
public record Match(Kind kind, double similarity, List<Span> spans) implements Comparable<Match> {
    private static final Comparator<Match> BEST_FIRST =
            Comparator.comparing(Match::kind).thenComparing(Match::similarity, Comparator.reverseOrder());

    /** The ways to fit, the best first. */
    public enum Kind {
        /** The name starts with the query. */
        PREFIX,
        /** The query is made of the starts of the name's words, as {@code dwT} is of {@code deadWeightTons}. */
        HUMPS,
        /** The query is somewhere in the name. */
        SUBSTRING,
        /** The query may be a misspelling of the name. */
        SIMILAR
    }

    /** Copies the list. */
    public Match {
        spans = List.copyOf(spans);
    }

    @Override
    public int compareTo(Match other) {
        return BEST_FIRST.compare(this, other);
    }
}
