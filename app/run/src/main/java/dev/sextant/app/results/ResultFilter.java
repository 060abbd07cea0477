package dev.sextant.app.results;

import dev.sextant.client.json.JsonValue;
import dev.sextant.client.json.TextSearch;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** What was typed in the filter field: a JSONPath if it starts like one, and else text to look for. */
public final class ResultFilter {
    public static final ResultFilter NONE = new ResultFilter("", null);

    private static final Pattern PATH_START = Pattern.compile("\\$($|[.\\[])");

    private final String text;
    private final TextSearch search;
    private final @Nullable JsonPath path;

    private ResultFilter(String text, @Nullable JsonPath path) {
        this.text = text;
        this.search = new TextSearch(text);
        this.path = path;
    }

    /**
     * Reads a filter.
     *
     * @throws ClientException if it is a faulty JSONPath
     */
    public static ResultFilter parse(String typed) {
        String text = typed.strip();
        return new ResultFilter(text, PATH_START.matcher(text).lookingAt() ? JsonPath.parse(text) : null);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isPath() {
        return path != null;
    }

    /** Whether the path selects something in a value, or the text is in one of its scalars. */
    public boolean accepts(JsonValue value) {
        return path != null ? path.first(value).isPresent() : isEmpty() || isInScalarOf(value);
    }

    /**
     * Hands over what the path selects, or for a text the innermost list items and other values that hold it, until the
     * receiver returns false.
     */
    public void select(JsonValue root, Predicate<JsonValue> receiver) {
        if (path == null) {
            selectByText(root, receiver);
        } else {
            path.select(root, receiver);
        }
    }

    private boolean isInScalarOf(JsonValue value) {
        return search.isIn(value) && (!value.isContainer() || anyChild(value, this::isInScalarOf));
    }

    private boolean selectByText(JsonValue parent, Predicate<JsonValue> receiver) {
        for (JsonValue child : parent.children()) {
            if (search.first(child, child.keyStart(), child.end()).isEmpty()) {
                continue;
            }
            boolean whole =
                    parent.kind() == JsonValue.Kind.ARRAY ? holdsItself(child) : !child.isContainer() || isInKey(child);
            if (!(whole ? receiver.test(child) : selectByText(child, receiver))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the text is anywhere but in the objects of a nested list, which are matches of their own. */
    private boolean holdsItself(JsonValue value) {
        return isInKey(value)
                || (search.isIn(value)
                        && switch (value.kind()) {
                            case OBJECT -> anyChild(value, this::holdsItself);
                            case ARRAY -> anyChild(value, item -> !item.isContainer() && search.isIn(item));
                            default -> true;
                        });
    }

    private boolean isInKey(JsonValue member) {
        return search.first(member, member.keyStart(), member.keyEnd()).isPresent();
    }

    private static boolean anyChild(JsonValue parent, Predicate<JsonValue> test) {
        return StreamSupport.stream(parent.children().spliterator(), false).anyMatch(test);
    }
}
