package dev.sextant.assist.results;

import java.util.List;

/**
 * A Relay connection that an operation selects. A name is empty if the operation lacks that part.
 *
 * @param path the response names that lead to it from {@code data}
 * @param variable the variable that is its {@code after} argument
 * @param lists the response names of its {@code edges} and {@code nodes}
 * @param pageInfo the response name of its {@code pageInfo}
 * @param hasNextPage the response name of that field in {@code pageInfo}
 * @param endCursor the response name of that field in {@code pageInfo}
 * @param startFields the response names of {@code startCursor} and {@code hasPreviousPage} in {@code pageInfo}
 */
public record Connection(
        List<String> path,
        String variable,
        List<String> lists,
        String pageInfo,
        String hasNextPage,
        String endCursor,
        List<String> startFields) {

    /** Whether one page of the result leads to the next. */
    public boolean canBePaged() {
        return !variable.isEmpty() && hasPageInfo();
    }

    /** Whether both {@code hasNextPage} and {@code endCursor} are selected. */
    public boolean hasPageInfo() {
        return !hasNextPage.isEmpty() && !endCursor.isEmpty();
    }
}
