package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.connection.Filling;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.HashSet;
import java.util.Set;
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

    /** Whether a document needs a fragment that neither it nor the shared ones define. */
    public static boolean lacksFragments(String text, SharedFragments shared) {
        Document document = Parser.parse(text).document();
        Set<String> spread = new HashSet<>();
        Visitor collector = cursor -> {
            if (cursor.node() instanceof FragmentSpread found) {
                spread.add(found.name().value());
            }
            return Visitor.Step.CONTINUE;
        };
        Walker.walk(document, collector);
        shared.neededBy(document, document).forEach(needed -> Walker.walk(needed.definition(), collector));
        document.fragments().forEach(own -> spread.remove(own.name().value()));
        return spread.stream().anyMatch(name -> shared.find(name).isEmpty());
    }

    /** With the placeholders of its variables filled. The document is GraphQL as any tool reads it, and has none. */
    public static Request filled(Request typed, Filling filling) {
        return typed.withVariables(filling.json(typed.variables()));
    }
}
