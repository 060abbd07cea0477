package dev.sextant.assist.refactor;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;

/**
 * A change of a document and of its variables, which belong together.
 *
 * @param document the change of the GraphQL text
 * @param variables the change of the JSON text; often empty
 */
public record Rewrite(CaretEdit document, TextEdit variables) {
    /** A change that leaves the variables alone. */
    public static Rewrite of(CaretEdit document) {
        return new Rewrite(document, Edits.NONE);
    }
}
