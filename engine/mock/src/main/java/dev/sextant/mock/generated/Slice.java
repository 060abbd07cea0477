package dev.sextant.mock.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.core.error.GraphQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a list that a field's arguments ask for.
 *
 * @param from the index of its first item
 * @param to the index after its last
 * @param total the length of the whole list
 */
record Slice(int from, int to, int total) {
    /** A paged list is longer than the largest page that APIs tend to allow. */
    static final int LEAST_TOTAL = 101;

    static final int MOST_TOTAL = 160;
    static final int LEAST_UNASKED = 2;

    private static final int MOST_UNASKED = 4;
    private static final List<String> FIRST = List.of("first", "limit", "take", "pageSize", "perPage");
    private static final List<String> OFFSET = List.of("offset", "skip");
    private static final List<String> AFTER = List.of("after", "nextToken", "cursor");
    private static final List<String> OTHERS = List.of("last", "before", "page");
    private static final String CURSOR = "cursor:";

    /** Whether an argument only says which part of a list is wanted. */
    static boolean isPaging(String argument) {
        return FIRST.contains(argument)
                || OFFSET.contains(argument)
                || AFTER.contains(argument)
                || OTHERS.contains(argument);
    }

    /** A part of a plain list, which is as long as it is asked to be. */
    static Slice ofList(Map<String, @Nullable Object> arguments, SeededRandom dice) {
        int size = size(arguments).orElse(dice.between(LEAST_UNASKED, MOST_UNASKED));
        int from = (int) Math.min(skipped(arguments, size), Integer.MAX_VALUE - size);
        return new Slice(from, from + size, from + size);
    }

    /** A page of a finite list, by the Relay specification. */
    static Slice ofPage(Map<String, @Nullable Object> arguments, int total, SeededRandom dice) {
        int size = size(arguments).orElse(dice.between(LEAST_UNASKED, MOST_UNASKED));
        long after = AFTER.stream()
                .mapToLong(name -> index(arguments, name).orElse(-1))
                .max()
                .orElseThrow();
        int from = (int) Math.min(total, after + 1 + skipped(arguments, size));
        int to = Math.max(from, Math.min(total, index(arguments, "before").orElse(total)));
        OptionalInt last = number(arguments, List.of("last"));
        int first = number(arguments, FIRST).orElse(last.isPresent() ? total : size);
        to = from + Math.min(to - from, first);
        return new Slice(Math.max(from, to - last.orElse(total)), to, total);
    }

    static OptionalInt size(Map<String, @Nullable Object> arguments) {
        return IntStream.concat(number(arguments, FIRST).stream(), number(arguments, List.of("last")).stream())
                .min();
    }

    static String cursor(int index) {
        return Base64.getEncoder().encodeToString((CURSOR + index).getBytes(UTF_8));
    }

    /** Lazy, so that a size past the limit costs no more than the limit. */
    Iterable<@Nullable Object> map(IntFunction<@Nullable Object> item) {
        return () -> IntStream.range(from, to).mapToObj(item).iterator();
    }

    private static long skipped(Map<String, @Nullable Object> arguments, int size) {
        long pages = Math.max(0, number(arguments, List.of("page")).orElse(1) - 1);
        return number(arguments, OFFSET).orElse(0) + pages * size;
    }

    private static OptionalInt number(Map<String, @Nullable Object> arguments, List<String> names) {
        for (String name : names) {
            if (arguments.get(name) instanceof Number number) {
                if (number.doubleValue() < 0) {
                    throw new GraphQLException("The argument \"" + name + "\" cannot be negative.");
                }
                return OptionalInt.of((int) number.doubleValue());
            }
        }
        return OptionalInt.empty();
    }

    private static OptionalInt index(Map<String, @Nullable Object> arguments, String name) {
        if (!(arguments.get(name) instanceof String cursor) || cursor.isEmpty()) {
            return OptionalInt.empty();
        }
        String text = Objects.toString(decoded(cursor), "");
        if (!text.matches(CURSOR + "\\d{1,9}")) {
            throw new GraphQLException("The argument \"" + name + "\" is not a cursor that this list has given.");
        }
        return OptionalInt.of(Integer.parseInt(text.substring(CURSOR.length())));
    }

    private static @Nullable String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), UTF_8);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
