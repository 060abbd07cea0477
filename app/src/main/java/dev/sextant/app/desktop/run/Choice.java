package dev.sextant.app.desktop.run;

import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.workspace.DocumentLimit;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What Run would send: a text, and the operation at its caret. A faulty text is sent too; the server is the judge.
 *
 * @param parsed the text, with the shared fragments that it needs after it
 */
public record Choice(String text, Parsed parsed, @Nullable OperationDefinition operation, boolean empty) {

    /** The operation at a tab's caret as it is now. Call the result off the UI thread: it parses. */
    public static Supplier<Choice> atCaretOf(OperationTab tab) {
        String text = tab.operation().text();
        int caret = tab.operation().caret();
        SharedFragments shared = tab.analysis().getValue().shared();
        return () -> at(text, caret, shared);
    }

    public static Choice at(String text, int caret, SharedFragments shared) {
        Analysis analysis = Analysis.of(null, text);
        String more = shared.supplement(analysis.parsed()) instanceof Result.Success<String> found ? found.value() : "";
        Analysis whole = more.isEmpty() ? analysis : Analysis.of(null, text + more);
        OperationDefinition operation = analysis.operationAt(caret).orElse(null);
        return new Choice(
                text,
                whole.parsed(),
                operation,
                operation == null && analysis.diagnostics().isEmpty());
    }

    /** The choice that led to a request. */
    static Choice of(Request request, SharedFragments shared) {
        int caret = Parser.parse(request.document()).document().operations().stream()
                .filter(operation -> request.operationName().equals(Optional.of(String.valueOf(operation.name()))))
                .mapToInt(operation -> operation.selectionSet().start())
                .findFirst()
                .orElse(0);
        return at(request.document(), caret, shared);
    }

    public OperationKind kind() {
        return operation == null ? OperationKind.QUERY : operation.kind();
    }

    /** The operation's name; empty if it has none. */
    public String name() {
        Name name = operation == null ? null : operation.name();
        return name == null ? "" : name.value();
    }

    public Request request() {
        if (empty) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    Messages.text("run.nothing"),
                    Messages.text("run.nothing.advice"));
        }
        DocumentLimit.check("The document is", text);
        return Request.of(text).withOperationName(name().isEmpty() ? null : name());
    }
}
