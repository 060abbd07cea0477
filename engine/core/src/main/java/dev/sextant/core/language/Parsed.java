package dev.sextant.core.language;

import dev.sextant.core.ast.Document;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Result;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;

/**
 * What the parser made of a text.
 *
 * @param source the text
 * @param document the tree; where the text has errors, as much of it as could be made out
 * @param diagnostics the syntax errors, in order
 * @param comments the places of the comments, in order
 */
public record Parsed(Source source, Document document, List<Diagnostic> diagnostics, List<Location> comments) {
    /** Copies the lists. */
    public Parsed {
        diagnostics = List.copyOf(diagnostics);
        comments = List.copyOf(comments);
    }

    /** The document, or a failure if there are syntax errors. */
    public Result<Document> toResult() {
        return Parser.strict(document, diagnostics);
    }
}
