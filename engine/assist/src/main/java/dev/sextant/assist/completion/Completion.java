package dev.sextant.assist.completion;

import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.internal.VariableKey;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.stream.Stream;

/** Proposes what can be written at a caret. The texts may be half typed. */
public final class Completion {
    private Completion() {}

    /** The proposals in a GraphQL document, the best first. Each replaces the name that the caret is in. */
    public static List<Proposal> inDocument(Schema schema, String text, int caret) {
        return inDocument(schema, text, caret, SharedFragments.NONE);
    }

    /** The same, with the fragments of other files among them. */
    public static List<Proposal> inDocument(Schema schema, String text, int caret, SharedFragments shared) {
        return Word.at(text, caret)
                .map(word -> {
                    boolean beforeName = word.span().start() == caret
                            && caret < text.length()
                            && Layout.wouldJoin('a', text.charAt(caret));
                    Stream<Candidate> candidates = candidates(CompletionContext.of(schema, text, word, shared))
                            .map(each ->
                                    beforeName ? each.writing(each.template().then(Template.of(" "))) : each);
                    return Candidate.rank(text.substring(word.span().start(), caret), candidates, word.span());
                })
                .orElse(List.of());
    }

    /** The proposals in the JSON of an operation's variables, the best first: keys, enum values and booleans. */
    public static List<Proposal> inVariables(Schema schema, OperationDefinition operation, String json, int caret) {
        return new JsonCandidates(json, caret).propose(VariableKey.of(schema, operation));
    }

    private static Stream<Candidate> candidates(CompletionContext site) {
        Node owner = site.owner();
        if (owner instanceof Field field) {
            return site.isWord(field.name()) ? SelectionCandidates.forField(site, field) : Stream.empty();
        } else if (owner instanceof FragmentSpread) {
            return SelectionCandidates.forSpread(site);
        } else if (owner instanceof Argument || owner instanceof ObjectField) {
            return InputCandidates.forName(site);
        } else if (owner instanceof Variable && site.outer().node() instanceof VariableDefinition) {
            return DefinitionCandidates.forVariable(site);
        } else if (owner instanceof Variable || owner instanceof EnumValue) {
            return InputCandidates.forValue(site);
        } else if (owner instanceof Directive directive) {
            return DefinitionCandidates.forDirective(site, directive);
        } else if (owner instanceof TypeRef.Named) {
            return DefinitionCandidates.forType(site);
        }
        return owner instanceof Document ? DefinitionCandidates.forKeyword(site) : Stream.empty();
    }
}
