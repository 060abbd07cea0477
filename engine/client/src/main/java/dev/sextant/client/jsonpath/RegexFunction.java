package dev.sextant.client.jsonpath;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonValue;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The functions {@code match} and {@code search} of RFC 9535, sections 2.4.6 and 2.4.7. They are false unless both
 * arguments are strings and the second is a regular expression.
 */
final class RegexFunction implements BiPredicate<JsonValue, JsonValue> {
    private final Operand subject;
    private final Operand regex;
    private final boolean whole;

    /** The expression may come from the document, but is mostly the same for every value. */
    private volatile @Nullable Compiled latest;

    /** The pattern is null if the text is no regular expression. */
    private record Compiled(String text, @Nullable Pattern pattern) {}

    RegexFunction(Operand subject, Operand regex, boolean whole) {
        this.subject = subject;
        this.regex = regex;
        this.whole = whole;
    }

    @Override
    public boolean test(JsonValue current, JsonValue root) {
        String text = string(subject.evaluate(current, root));
        String expression = text == null ? null : string(regex.evaluate(current, root));
        Pattern pattern = expression == null ? null : compiled(expression);
        if (text == null || pattern == null) {
            return false;
        }
        try {
            Matcher matcher = pattern.matcher(text);
            return whole ? matcher.matches() : matcher.find();
        } catch (StackOverflowError e) {
            // The JDK recurses once for each repetition of a group with alternatives.
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    "The regular expression \"" + expression + "\" repeats a group too often on the string in "
                            + JsonPath.textOf(current.path()) + ".",
                    "Repeat a character class instead, such as [ab]* for (a|b)*.");
        }
    }

    private @Nullable Pattern compiled(String expression) {
        Compiled known = latest;
        if (known == null || !known.text().equals(expression)) {
            try {
                known = new Compiled(expression, Pattern.compile(inJavaSyntax(expression)));
            } catch (PatternSyntaxException e) {
                known = new Compiled(expression, null);
            }
            latest = known;
        }
        return known.pattern();
    }

    /**
     * Rewrites what Java reads differently from I-Regexp (RFC 9485): a dot is any character but CR and LF, a dollar sign
     * is the very end, and an ampersand in a class is itself. An expression with Java's flags, special groups, quoting or
     * nested classes is no I-Regexp, and keeps Java's meaning.
     */
    private static String inJavaSyntax(String expression) {
        StringBuilder java = new StringBuilder();
        boolean inClass = false;
        for (int i = 0; i < expression.length(); i++) {
            char c = expression.charAt(i);
            if (expression.startsWith("\\Q", i) || expression.startsWith(inClass ? "[" : "(?", i)) {
                return expression;
            } else if (c == '\\' && i + 1 < expression.length()) {
                java.append(c).append(expression.charAt(++i));
            } else if (inClass) {
                java.append(c == '&' ? "\\&" : c);
                inClass = c != ']';
            } else {
                java.append(c == '.' ? "[^\\n\\r]" : c == '$' ? "\\z" : c);
                inClass = c == '[';
            }
        }
        return java.toString();
    }

    private static @Nullable String string(@Nullable JsonValue value) {
        return value != null && value.kind() == JsonValue.Kind.STRING ? value.text() : null;
    }
}
