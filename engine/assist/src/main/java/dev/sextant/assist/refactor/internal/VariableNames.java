package dev.sextant.assist.refactor.internal;

import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.traversal.Cursor;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the variable for a value, so that the name says what it is: {@code $titleIlike} for {@code title: {_ilike: …}}. */
public final class VariableNames {
    private static final Pattern OPERATOR = Pattern.compile(
            "_(?!set$|inc$)\\w+|eq|neq?|gte?|lte?|n?in|notIn|equals|(?:not)?[eE]qualTo|i?like|regex|between|(?:not)?[cC]ontains|(?:starts|ends|begins)With");
    private static final Pattern LOGICAL = Pattern.compile("(?i)_?(?:and|or|not)");

    private VariableNames() {}

    /** Whether a key of an input object is a comparison, as in a filter, and says nothing of what is compared. */
    public static boolean isOperator(String key) {
        return OPERATOR.matcher(key).matches();
    }

    /** If the plain name is taken, that of the field goes before it, and only then a number after it. */
    static String of(Cursor value, Collection<String> taken) {
        List<String> keys = Nodes.upFrom(value)
                .takeWhile(cursor -> !(cursor.node() instanceof Selection))
                .flatMap(cursor -> cursor.node() instanceof ObjectField field
                        ? Stream.of(field.name().value())
                        : cursor.node() instanceof Argument argument
                                ? Stream.of(argument.name().value())
                                : Stream.empty())
                .toList();
        String subject = keys.stream()
                .skip(1)
                .filter(key -> !LOGICAL.matcher(key).matches())
                .findFirst()
                .orElse("");
        String name = camelCase(isOperator(keys.get(0)) ? subject + "_" + keys.get(0) : keys.get(0));
        Field field = value.nearest(Field.class);
        return taken.contains(name) && field != null && !isOperator(keys.get(0))
                ? Nodes.freeName(camelCase(field.responseName() + "_" + name), taken)
                : Nodes.freeName(name, taken);
    }

    private static String camelCase(String words) {
        String joined = Pattern.compile("_+(\\w?)")
                .matcher(words.replaceFirst("^_+", ""))
                .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
        return Name.isValid(joined) ? joined : "value";
    }
}
