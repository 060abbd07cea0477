package dev.sextant.assist.internal;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.print.Printer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Text to be written: a head such as {@code ships(first: 10)}, and the selections in its braces, if any.
 *
 * @param inner what is in the braces
 * @param followers the selections that come after this one
 */
public record Snippet(String head, @Nullable Snippet inner, List<Snippet> followers) {
    public Snippet(String head, @Nullable Snippet inner) {
        this(head, inner, List.of());
    }

    public static Snippet of(String head) {
        return new Snippet(head, null);
    }

    /** One or more selections in a row. */
    public static Snippet all(List<Snippet> selections) {
        Snippet first = selections.get(0);
        return new Snippet(first.head, first.inner, selections.subList(1, selections.size()));
    }

    /** A field as the text has it, but under another alias, and without its comments or what is half typed. */
    public static Snippet copy(Field field, String alias) {
        String name = (alias.isEmpty() ? "" : alias + ": ") + field.name().value();
        return new Snippet(name + arguments(field.arguments()) + directives(field), copy(field.selectionSet()));
    }

    public String onOneLine() {
        String own = inner == null ? head : head + " { " + inner.onOneLine() + " }";
        return own + followers.stream().map(next -> " " + next.onOneLine()).collect(Collectors.joining());
    }

    /** The first line has no indentation of its own; the others go from {@code indent}. */
    public String onLines(String indent, String step) {
        String own = inner == null
                ? head
                : head + " {\n" + indent + step + inner.onLines(indent + step, step) + "\n" + indent + "}";
        return own
                + followers.stream()
                        .map(next -> "\n" + indent + next.onLines(indent, step))
                        .collect(Collectors.joining());
    }

    private static @Nullable Snippet copy(@Nullable SelectionSet set) {
        return set == null || set.selections().isEmpty()
                ? null
                : all(set.selections().stream().map(Snippet::copy).toList());
    }

    private static Snippet copy(Selection selection) {
        if (selection instanceof Field field) {
            return copy(field, field.alias() == null ? "" : field.responseName());
        }
        if (selection instanceof InlineFragment inline) {
            TypeRef.Named on = inline.typeCondition();
            return new Snippet((on == null ? "..." : "... on " + on) + directives(inline), copy(inline.selectionSet()));
        }
        return of("..." + ((FragmentSpread) selection).name().value() + directives(selection));
    }

    private static String directives(Selection selection) {
        return selection.directives().stream()
                .map(directive -> " @" + directive.name().value() + arguments(directive.arguments()))
                .collect(Collectors.joining());
    }

    private static String arguments(List<Argument> arguments) {
        String written = arguments.stream()
                .filter(argument -> !(argument.value() instanceof MissingValue))
                .map(argument -> argument.name().value() + ": " + Printer.inline(argument.value()))
                .collect(Collectors.joining(", "));
        return written.isEmpty() ? "" : "(" + written + ")";
    }
}
