package dev.sextant.core.print;

import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;

/**
 * Lays out GraphQL text anew. Every comment stays by its code, no value changes, single blank lines are kept, and
 * formatting the result again changes nothing. A node with the comment {@code # prettier-ignore} stays as it was written.
 */
public final class Formatter {
    private Formatter() {}

    /** The source indented by two spaces, or its syntax errors. Lines end with a line feed, the last one too. */
    public static Result<String> format(Source source) {
        return format(source, 2);
    }

    /** The source with the given number of spaces for each level, from 0 to 16, or its syntax errors. */
    public static Result<String> format(Source source, int indent) {
        String spaces = Printer.spaces(indent);
        Parsed parsed = Parser.parse(source);
        return parsed.toResult()
                .map(document -> Renderer.render(new Layout(Trivia.of(parsed), true).of(document), spaces))
                .map(text -> text.isEmpty() ? text : text + "\n");
    }
}
