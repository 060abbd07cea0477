package dev.sextant.core.language;

import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names one element of a schema: {@code Type}, {@code Type.member}, {@code Type.field(argument:)}, {@code @directive} or
 * {@code @directive(argument:)}.
 *
 * @param directive whether it starts with an at sign
 * @param name the name of the type or directive
 * @param member the field, input field or enum value, or null
 * @param argument the argument, or null
 */
public record SchemaCoordinate(
        boolean directive,
        String name,
        @Nullable String member,
        @Nullable String argument) {
    private static final String NAME = "([_A-Za-z][_0-9A-Za-z]*+)";
    private static final Pattern FORM = Pattern.compile("(@)?" + NAME + "(?:\\." + NAME + ")?(?:\\(" + NAME + ":\\))?");

    /** Checks that the parts make one of the five forms. */
    public SchemaCoordinate {
        if (!isForm(directive, member, argument)) {
            throw new IllegalArgumentException("A directive has no members, and a type no arguments.");
        }
    }

    /** Parses a coordinate, which may hold no white space. */
    public static Result<SchemaCoordinate> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || !isForm(parts.group(1) != null, parts.group(3), parts.group(4))) {
            return Result.failure(
                    GraphQLError.of("\"" + text + "\" is not a schema coordinate. Write Type, Type.member,"
                            + " Type.field(argument:), @directive or @directive(argument:)."));
        }
        return Result.success(
                new SchemaCoordinate(parts.group(1) != null, parts.group(2), parts.group(3), parts.group(4)));
    }

    private static boolean isForm(boolean directive, @Nullable String member, @Nullable String argument) {
        return directive ? member == null : member != null || argument == null;
    }

    @Override
    public String toString() {
        return (directive ? "@" : "")
                + name
                + (member == null ? "" : "." + member)
                + (argument == null ? "" : "(" + argument + ":)");
    }
}
