package dev.sextant.core.print;

import static dev.sextant.core.print.Doc.EMPTY;
import static dev.sextant.core.print.Doc.HARD_LINE;
import static dev.sextant.core.print.Doc.SOFT_LINE;
import static dev.sextant.core.print.Doc.concat;
import static dev.sextant.core.print.Doc.group;
import static dev.sextant.core.print.Doc.indent;
import static dev.sextant.core.print.Doc.line;
import static dev.sextant.core.print.Doc.text;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directed;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FloatValue;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out what operations and type definitions share: values, descriptions, arguments and directives. */
final class ValueLayout {
    private final Trivia trivia;
    private final Sequences sequences;
    private final boolean blockStrings;

    ValueLayout(Trivia trivia, Sequences sequences, boolean blockStrings) {
        this.trivia = trivia;
        this.sequences = sequences;
        this.blockStrings = blockStrings;
    }

    Doc value(Value value) {
        if (value instanceof StringValue string) {
            return string(string);
        } else if (value instanceof ListValue list) {
            return sequences.bracketed(list, "[", SOFT_LINE, list.items(), "]", this::value);
        } else if (value instanceof ObjectValue object) {
            return sequences.bracketed(object, "{", line(" "), object.fields(), "}", this::objectField);
        } else if (value instanceof Variable variable) {
            return text("$" + variable.name());
        } else if (value instanceof IntValue integer) {
            return text(integer.text());
        } else if (value instanceof FloatValue decimal) {
            return text(decimal.text());
        }
        return value instanceof MissingValue ? EMPTY : text(String.valueOf(Values.toPlain(value)));
    }

    Doc objectField(ObjectField field) {
        return concat(text(field.name() + ": "), sequences.unlessIgnored(field.value(), this::value));
    }

    Doc argument(Argument argument) {
        return concat(text(argument.name() + ": "), sequences.unlessIgnored(argument.value(), this::value));
    }

    Doc arguments(List<Argument> arguments) {
        return sequences.parenthesized(arguments, true, this::argument);
    }

    Doc defaultValue(@Nullable Value value) {
        return value == null ? EMPTY : concat(text(" = "), sequences.unlessIgnored(value, this::value));
    }

    Doc directive(Directive directive) {
        return concat(text("@" + directive.name()), arguments(directive.arguments()));
    }

    /** A node's directives after a space, or on lines of their own. Only those of operations and fragments are not indented. */
    Doc directives(Directed node) {
        List<Directive> directives = node.directives();
        if (directives.isEmpty()) {
            return EMPTY;
        }
        boolean executable = node instanceof ExecutableDefinition;
        Sequences.Separators spaces =
                new Sequences.Separators(executable ? line(" ") : concat(new Doc.Space(), SOFT_LINE), line(" "), false);
        Doc applied = sequences.of(directives, Sequences.endOf(directives), spaces, this::directive);
        return group(executable ? applied : indent(applied));
    }

    /** A description on the lines above what it describes. */
    Doc description(@Nullable StringValue description) {
        return description(description, HARD_LINE);
    }

    /** A description, what separates it from the described node, and the comments in between. */
    Doc description(@Nullable StringValue description, Doc separator) {
        if (description == null) {
            return EMPTY;
        }
        Doc string = string(description);
        int next = trivia.tokenAfter(description);
        boolean ownLine = string.breaks() || trivia.hasCommentBefore(next);
        return concat(string, ownLine ? HARD_LINE : separator, sequences.commentLines(next));
    }

    private Doc string(StringValue string) {
        if (string.block() && blockStrings && Quoting.fitsInBlock(string.value())) {
            return Quoting.block(string.value());
        }
        if (string.block() && string.value().isEmpty() && trivia.hasSource()) {
            return Quoting.EMPTY_BLOCK;
        }
        String asWritten = string.block() ? null : trivia.asWritten(string);
        return text(asWritten != null ? asWritten : Quoting.quoted(string.value()));
    }
}
