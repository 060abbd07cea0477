package dev.sextant.client.jsonpath;

import dev.sextant.client.ClientException;
import java.util.List;

/**
 * A query with its text, to tell whether it may stand for one value, and what to write if it may not.
 *
 * @param column where it starts, counted from 1
 * @param segments the text of each segment
 */
record WrittenQuery(Query query, int column, List<String> segments) {
    /** Whether it has only single names and indices, and so at most one match. RFC 9535, section 2.3.5.1. */
    boolean isSingular() {
        return query.segments().stream().allMatch(Query.Segment::singular);
    }

    /** The error for a comparison, such as {@code == 'b'}, of a query that is not singular. */
    ClientException cannotCompare(String comparison) {
        int last = segments.size() - 1;
        while (query.segments().get(last).singular()) {
            last--;
        }
        Query.Segment many = query.segments().get(last);
        String rest = String.join("", segments.subList(last + 1, segments.size()));
        String test = "[?@" + rest + " " + comparison + "]";
        // Inside the new filter, "@" on the other side would mean another value.
        boolean movable = !comparison
                .replaceAll("'(\\\\.|[^'\\\\])*+'|\"(\\\\.|[^\"\\\\])*+\"", "")
                .contains("@");
        String form = movable && many.selectors().equals(List.of(Selector.ALL))
                ? "write " + text(last) + (many.descends() ? ".." : "") + test
                : "use a filter, as in @.tags[?@ == 'b']";
        return refusal("be compared. To test whether any of them passes, " + form + ".");
    }

    /** The error for a query that is not singular, where a function takes one value. */
    ClientException cannotPass(String function) {
        return refusal("be given to " + function + "(). "
                + (function.equals("length")
                        ? "To count them, write count(" + text(segments.size()) + ")."
                        : "To test each of them, use a filter, as in @.tags[?" + function + "(@, 'b.*')]."));
    }

    private ClientException refusal(String rest) {
        String text = text(segments.size());
        return ClientException.invalidInput(
                "In the JSONPath, " + text + " at column " + column + " can match several values, so it cannot " + rest,
                "If it has only one match, write value(" + text + ").");
    }

    private String text(int segmentCount) {
        return (query.relative() ? "@" : "$") + String.join("", segments.subList(0, segmentCount));
    }
}
