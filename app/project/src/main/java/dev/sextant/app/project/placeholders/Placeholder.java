package dev.sextant.app.project.placeholders;

import dev.sextant.assist.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A placeholder in a text.
 *
 * @param name without {@code env.} or {@code secret.}
 * @param filters {@code json} or {@code base64}, in the order in which they apply
 * @param fallback for {@code {{env.NAME:fallback}}}, what stands in while the process has no such variable
 */
public record Placeholder(Span span, Namespace kind, String name, Optional<String> fallback, List<String> filters) {
    private static final String NAME = "[\\p{L}\\d_][\\p{L}\\d_.-]*+";
    private static final Pattern WHOLE_NAME = Pattern.compile(NAME);

    // No capturing group may be optional and possessive: Java would keep its text from an attempt that failed.
    private static final Pattern SYNTAX = Pattern.compile("\\{\\{(!?+) *+(?:(env|secret)\\.)?(\\$?+" + NAME
            + ")(?::([^{}\"\\n]*?))?((?: *+\\| *+(?:json|base64))*+) *+}}");

    /** Where the value comes from. */
    public enum Namespace {
        VARIABLE(""),
        PROCESS("env."),
        SECRET("secret."),
        /** {@code {{!name}}}, which stands for the text {@code {{name}}}. */
        ESCAPED("!");

        private final String prefix;

        Namespace(String prefix) {
            this.prefix = prefix;
        }

        public String prefix() {
            return prefix;
        }
    }

    /** The placeholders of a text, in order. Braces around anything but a name are only braces. */
    public static List<Placeholder> in(String text) {
        return SYNTAX.matcher(text)
                .results()
                .filter(found -> found.group(4) == null || "env".equals(found.group(2)))
                .map(found -> new Placeholder(
                        new Span(found.start(), found.end()),
                        !found.group(1).isEmpty()
                                ? Namespace.ESCAPED
                                : found.group(2) == null
                                        ? Namespace.VARIABLE
                                        : found.group(2).equals("env") ? Namespace.PROCESS : Namespace.SECRET,
                        found.group(3),
                        Optional.ofNullable(found.group(4)),
                        Pattern.compile("\\w+")
                                .matcher(found.group(5))
                                .results()
                                .map(MatchResult::group)
                                .toList()))
                .toList();
    }

    public static boolean isName(String text) {
        return WHOLE_NAME.matcher(text).matches();
    }

    /** The placeholder of a secret. */
    public static String secret(String name) {
        return "{{" + Namespace.SECRET.prefix + name + "}}";
    }

    /** The name with its prefix. */
    public String fullName() {
        return kind.prefix + name;
    }

    /** The placeholder of a full name, if it is one. */
    public static Optional<Placeholder> named(String fullName) {
        return whole("{{" + fullName + "}}");
    }

    /** The placeholder that is the whole of a text. */
    public static Optional<Placeholder> whole(String text) {
        return in(text).stream()
                .filter(each -> each.kind() != Namespace.ESCAPED && each.span().equals(new Span(0, text.length())))
                .findFirst();
    }
}
