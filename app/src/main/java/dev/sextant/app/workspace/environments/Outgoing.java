package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.connection.Filling;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import java.util.function.Supplier;

/** Completes a request as it was typed into the one that is sent. */
public final class Outgoing {
    private Outgoing() {}

    /** With the shared fragments that it needs after its document. */
    public static Request withFragments(Request typed, Supplier<SharedFragments> shared) {

        if (!typed.document().contains("...")) {
            return typed;
        }
        Result<String> supplement = shared.get().supplement(Parser.parse(typed.document()));
        if (!supplement.isSuccess()) {
            throw ClientException.invalidInput(supplement.errors().get(0).message(), "");
        }
        return typed.withDocument(typed.document() + supplement.orThrow());
    }

    /** With the placeholders of its variables filled. The document is GraphQL as any tool reads it, and has none. */
    public static Request filled(Request typed, Filling filling) {
        return typed.withVariables(filling.json(typed.variables()));
    }
}
