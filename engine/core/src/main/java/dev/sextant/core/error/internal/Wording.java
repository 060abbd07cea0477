package dev.sextant.core.error.internal;

import java.util.ArrayList;
import java.util.List;

/** Phrases that many messages share. */
public final class Wording {
    private static final int LONGEST_LIST = 6;
    private static final int LONGEST_QUOTE = 80;

    private Wording() {}

    /** A question to append to a message, with a space before it; empty if there are no suggestions. */
    public static String didYouMean(List<String> suggestions) {
        return suggestions.isEmpty() ? "" : " Did you mean " + anyOf(suggestions) + "?";
    }

    /** The items in quotes, as in {@code "a", "b" or "c"}. */
    public static String anyOf(List<?> items) {
        return list(items, " or ");
    }

    /** The items in quotes, as in {@code "a", "b" and "c"}. */
    public static String allOf(List<?> items) {
        return list(items, " and ");
    }

    /** The text, cut short if it would swamp a message. */
    public static String brief(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    private static String list(List<?> items, String conjunction) {
        List<String> words = new ArrayList<>();
        items.stream().limit(LONGEST_LIST).forEach(item -> words.add("\"" + item + "\""));
        if (items.size() > LONGEST_LIST) {
            words.set(LONGEST_LIST - 1, (items.size() - LONGEST_LIST + 1) + " more");
        }
        int last = words.size() - 1;
        return last <= 0
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + conjunction + words.get(last);
    }
}
