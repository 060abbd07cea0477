package dev.sextant.app.cli;

import dev.sextant.client.ClientException;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The operation of a file that {@code run} is to run.
 *
 * @param name its name, if it has one
 * @param kind its kind; a query if the text is too broken to tell
 */
record OperationChoice(@Nullable String name, OperationKind kind) {
    /**
     * Picks the named operation, or the only one.
     *
     * @throws ClientException if that does not single one out
     */
    static OperationChoice in(Source file, @Nullable String wanted) {
        Parsed parsed = Parser.parse(file);
        List<OperationDefinition> all = parsed.document().operations();
        List<OperationDefinition> matches = all.stream()
                .filter(operation -> wanted == null || wanted.equals(nameOf(operation)))
                .toList();
        // With broken syntax or a name used twice, whoever executes the document has the better message.
        if (!parsed.diagnostics().isEmpty()) {
            return new OperationChoice(
                    wanted, matches.size() == 1 ? matches.get(0).kind() : OperationKind.QUERY);
        }
        if (matches.size() == 1 || (wanted != null && !matches.isEmpty())) {
            return new OperationChoice(nameOf(matches.get(0)), matches.get(0).kind());
        }
        if (all.isEmpty()) {
            throw ClientException.invalidInput(file.name() + " has no operation to run.", "");
        }
        String names = all.stream()
                .map(operation -> operation.name() == null ? "(no name)" : nameOf(operation))
                .collect(Collectors.joining(", "));
        throw wanted == null
                ? ClientException.invalidInput(
                        file.name() + " has several operations: " + names + ".", "Pick one with --operation NAME.")
                : ClientException.invalidInput(
                        file.name() + " has no operation named \"" + wanted + "\".", "It has: " + names + ".");
    }

    private static @Nullable String nameOf(OperationDefinition operation) {
        Name name = operation.name();
        return name == null ? null : name.value();
    }
}
