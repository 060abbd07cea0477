package dev.sextant.assist.ways;

import dev.sextant.core.schema.SchemaElement;
import java.util.List;

/**
 * A path from a root to an element.
 *
 * @param target the field, argument or type at its end
 * @param steps the keyword of the operation, then each as it is written: {@code ships}, {@code ... on Ferry} or
 *     {@code first:}
 * @param required the names of the arguments that must be given on the way
 * @param deprecated whether it goes through a deprecated field
 */
public record Way(SchemaElement target, List<String> steps, List<String> required, boolean deprecated) {
    /** Copies the lists. */
    public Way {
        steps = List.copyOf(steps);
        required = List.copyOf(required);
    }

    /** The steps, with arrows between them. */
    @Override
    public String toString() {
        return String.join(" › ", steps);
    }
}
