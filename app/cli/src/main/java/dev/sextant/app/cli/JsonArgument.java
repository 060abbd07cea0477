package dev.sextant.app.cli;

import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.text.TextFile;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an option's value that is a JSON object, or {@code @FILE} for a file that holds one. */
final class JsonArgument {
    private JsonArgument() {}

    static Map<String, @Nullable Object> read(String option, String value, Terminal terminal) {
        boolean inFile = value.startsWith("@");
        String text = inFile
                ? InputFile.of(value.substring(1))
                        .read(terminal, TextFile.DOCUMENT_MEGABYTES)
                        .text()
                : value;
        try {
            return VariablesParser.parse(text);
        } catch (JsonException e) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "%s:%s:%s: %s".formatted(inFile ? value.substring(1) : option, e.line(), e.column(), e.reason()),
                    "Give a JSON object, as in " + option + " '{\"name\": \"value\"}', or @FILE for one in a file.",
                    e);
        }
    }
}
