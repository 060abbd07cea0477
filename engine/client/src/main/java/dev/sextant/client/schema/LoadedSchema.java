package dev.sextant.client.schema;

import dev.sextant.client.ClientException;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A usable schema, with any warnings about it.
 *
 * @param schema the schema
 * @param warnings the ways in which it breaks the specification, and any doubt about the encoding of a file
 */
public record LoadedSchema(Schema schema, List<GraphQLError> warnings) {
    private static final int ERRORS_SHOWN = 5;
    private static final String ENCODING = "Encoding";

    /** Copies the list. */
    public LoadedSchema {
        warnings = List.copyOf(warnings);
    }

    /** Whether a warning is about the schema itself, and not about how its file is stored. */
    public static boolean isFlaw(GraphQLError warning) {
        return !ENCODING.equals(warning.extensions().get("rule"));
    }

    /** A warning at the first character that another encoding would have read differently. */
    static GraphQLError caveat(String message, Source file) {
        int at = (int) file.text().chars().takeWhile(c -> c < 0x80).count();
        return GraphQLError.of(message, new Location(file, at, at + 1)).withExtension("rule", ENCODING);
    }

    LoadedSchema after(List<GraphQLError> caveats) {
        return new LoadedSchema(
                schema, Stream.concat(caveats.stream(), warnings.stream()).toList());
    }

    static LoadedSchema of(Result<Schema> result, String origin) {
        List<GraphQLError> errors = result.errors();
        if (result.isSuccess()) {
            return new LoadedSchema(result.orThrow(), errors);
        }
        String shown =
                errors.stream().limit(ERRORS_SHOWN).map(GraphQLError::describe).collect(Collectors.joining("\n"));
        String rest = errors.size() > ERRORS_SHOWN ? "\nAnd " + (errors.size() - ERRORS_SHOWN) + " more." : "";
        throw ClientException.invalidInput(origin + " is not a usable schema.\n" + shown + rest, "");
    }
}
