package dev.sextant.client.schema;

import dev.sextant.client.ClientException;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A schema that is fit for use, if not flawless.
 *
 * @param schema the schema
 * @param warnings the ways in which it breaks the specification
 */
public record LoadedSchema(Schema schema, List<GraphQLError> warnings) {
    private static final int ERRORS_SHOWN = 5;

    /** Copies the list. */
    public LoadedSchema {
        warnings = List.copyOf(warnings);
    }

    static LoadedSchema of(Result<Schema> result, String origin) {
        List<GraphQLError> errors = result.errors();
        if (result.isSuccess()) {
            return new LoadedSchema(result.orThrow(), errors);
        }
        String shown =
                errors.stream().limit(ERRORS_SHOWN).map(GraphQLError::describe).collect(Collectors.joining("\n"));
        String rest = errors.size() > ERRORS_SHOWN ? "\nAnd " + (errors.size() - ERRORS_SHOWN) + " more." : "";
        throw new ClientException(
                ClientException.Kind.INVALID_INPUT, origin + " is not a usable schema.\n" + shown + rest, "");
    }
}
