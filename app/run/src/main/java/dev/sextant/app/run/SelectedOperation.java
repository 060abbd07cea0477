package dev.sextant.app.run;

import dev.sextant.app.project.files.DocumentLimit;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operation of a text that is to run. A text with errors is sent too, since the server validates it.
 *
 * @param parsed the text; after {@link #withFragments}, with the shared fragments that it needs at its end
 * @param operation null if the text has none, or is too broken to tell which
 * @param name empty if it has none
 */
public record SelectedOperation(
        String text, Parsed parsed, @Nullable OperationDefinition operation, String name) {
    private static final int FIELDS_IN_TITLE = 3;

    /** The one that a caret is in, or next to. */
    public static SelectedOperation atCaret(String text, int caret) {
        Analysis analysis = Analysis.of(null, text);
        OperationDefinition operation = analysis.operationAt(caret).orElse(null);
        return new SelectedOperation(text, analysis.parsed(), operation, nameOf(operation));
    }

    /**
     * The one of a name, or without a name the only one.
     *
     * @param howToPick the advice for a text that has several
     * @throws ClientException if that does not single one out
     */
    public static SelectedOperation named(Source source, @Nullable String wanted, String howToPick) {
        Parsed parsed = Parser.parse(source);
        List<OperationDefinition> all = parsed.document().operations();
        Optional<OperationDefinition> found =
                wanted != null ? find(parsed, wanted) : all.stream().findFirst().filter(only -> all.size() == 1);
        // With broken syntax or a name used twice, whoever executes the document has the better message.
        if (!parsed.diagnostics().isEmpty()) {
            return new SelectedOperation(
                    source.text(), parsed, found.orElse(null), Objects.requireNonNullElse(wanted, ""));
        }
        if (found.isPresent()) {
            return new SelectedOperation(source.text(), parsed, found.get(), nameOf(found.get()));
        }
        if (all.isEmpty()) {
            throw ClientException.invalidInput(source.name() + " has no operation to run.", "");
        }
        String names = all.stream()
                .map(operation -> operation.name() == null ? "(no name)" : nameOf(operation))
                .collect(Collectors.joining(", "));
        throw wanted == null
                ? ClientException.invalidInput(source.name() + " has several operations: " + names + ".", howToPick)
                : ClientException.invalidInput(
                        source.name() + " has no operation named \"" + wanted + "\".", "It has: " + names + ".");
    }

    /** One that only the server has the text of. */
    public static SelectedOperation persisted(String name) {
        return new SelectedOperation("", Parser.parse(""), null, name);
    }

    /** The first operation of a name, which is empty for one that has none. */
    public static Optional<OperationDefinition> find(Parsed parsed, String name) {
        return parsed.document().operations().stream()
                .filter(operation -> nameOf(operation).equals(name))
                .findFirst();
    }

    /** For those who read the selection. If the fragments are in doubt, the run says so. */
    public SelectedOperation withFragments(SharedFragments shared) {
        return shared.supplement(parsed) instanceof Result.Success<String> more
                        && !more.value().isEmpty()
                ? new SelectedOperation(text, Parser.parse(text + more.value()), operation, name)
                : this;
    }

    /** A query if there is no telling. */
    public OperationKind kind() {
        return operation == null ? OperationKind.QUERY : operation.kind();
    }

    /** Of a text that is not understood here, the server may still make a mutation. */
    public boolean mayMutate() {
        long candidates = parsed.document().operations().stream()
                .filter(each -> name.isEmpty() || nameOf(each).equals(name))
                .count();
        boolean understood = operation != null && parsed.diagnostics().isEmpty() && candidates == 1;
        return understood ? kind() == OperationKind.MUTATION : text.contains(OperationKind.MUTATION.keyword());
    }

    /** Its name, or else its first fields. */
    public String title() {
        return !name.isEmpty()
                ? name
                : Stream.ofNullable(operation)
                        .flatMap(found -> found.selectionSet().selections().stream())
                        .flatMap(selection -> selection instanceof Field field
                                ? Stream.of(field.name().value())
                                : Stream.empty())
                        .limit(FIELDS_IN_TITLE)
                        .collect(Collectors.joining(" ", "{ ", " }"));
    }

    /** Refuses a text that has nothing to run, or is too large. */
    public Request toRequest() {
        if (operation == null && parsed.diagnostics().isEmpty()) {
            throw ClientException.invalidInput(
                    "There is no operation to run.", "Type one in the editor, or tick fields in the Builder.");
        }
        DocumentLimit.check("The document is", text);
        return toBareRequest();
    }

    Request toBareRequest() {
        return Request.of(text).withOperationName(name.isEmpty() ? null : name);
    }

    private static String nameOf(@Nullable OperationDefinition operation) {
        Name name = operation == null ? null : operation.name();
        return name == null ? "" : name.value();
    }
}
