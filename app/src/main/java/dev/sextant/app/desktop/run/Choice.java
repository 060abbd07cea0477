package dev.sextant.app.desktop.run;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.assist.Analysis;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import org.jspecify.annotations.Nullable;

/** What Run would send: a text, and the operation at its caret. A faulty text is sent too; the server is the judge. */
record Choice(String text, @Nullable OperationDefinition operation, boolean empty) {
    static Choice at(String text, int caret) {
        Analysis analysis = Analysis.of(null, text);
        OperationDefinition operation = analysis.operationAt(caret).orElse(null);
        return new Choice(
                text, operation, operation == null && analysis.diagnostics().isEmpty());
    }

    OperationKind kind() {
        return operation == null ? OperationKind.QUERY : operation.kind();
    }

    Request request() {
        if (empty) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    Messages.text("run.nothing"),
                    Messages.text("run.nothing.advice"));
        }
        Name name = operation == null ? null : operation.name();
        return Request.of(text).withOperationName(name == null ? null : name.value());
    }
}
