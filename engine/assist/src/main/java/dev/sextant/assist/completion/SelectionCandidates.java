package dev.sextant.assist.completion;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.Schema;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What can be written in a selection set: fields, and the fragments that can apply. */
final class SelectionCandidates {
    private SelectionCandidates() {}

    static Stream<Candidate> forField(CompletionContext site, Field written) {
        CompositeType parent = site.cursor().parentType();
        if (parent == null) {
            return Stream.empty();
        }
        Map<String, VariableDefinition> variables = site.variables();
        Template braces =
                written.selectionSet() == null && written.directives().isEmpty() ? site.braces() : Template.of("");
        Stream<Candidate> fields = Stream.concat(
                        parent.fields().stream(),
                        Stream.of("__typename", "__schema", "__type")
                                .flatMap(name -> Stream.ofNullable(site.schema().field(parent, name))))
                .map(field -> {
                    Template template = Template.of(field.name());
                    if (site.word().next() != TokenKind.PAREN_OPEN) {
                        template = template.then(InputCandidates.required(site, field.arguments(), variables))
                                .then(field.type().isLeaf() ? Template.of("") : braces);
                    }
                    return new Candidate(
                            "", field.name(), Proposal.Kind.FIELD, field.type().toString(), field, template);
                });
        if (written.alias() != null || written.end() > written.name().end()) {
            return fields;
        }
        Stream<Candidate> narrower = parent.possibleTypes().stream()
                .filter(type -> !type.equals(parent))
                .map(type -> inline(
                        "... on ",
                        type.name(),
                        type,
                        Template.of("... on " + type).then(braces)));
        return Stream.of(fields, named(site, parent, "..."), narrower).flatMap(Function.identity());
    }

    static Stream<Candidate> forSpread(CompletionContext site) {
        CompositeType parent = site.cursor().parentType();
        if (parent == null) {
            return Stream.empty();
        }
        String space = site.word().previousSpan().end() == site.word().span().start() ? " " : "";
        Template braces = site.word().next() == TokenKind.BRACE_OPEN ? Template.of("") : site.braces();
        return Stream.concat(
                named(site, parent, ""),
                conditions(site.schema(), parent)
                        .map(type -> inline(
                                "",
                                "on " + type,
                                type,
                                Template.of(space + "on " + type).then(braces))));
    }

    /** The types that a fragment in a type may be on: the narrower ones first, as those are the usual reason for one. */
    static Stream<CompositeType> conditions(Schema schema, CompositeType parent) {
        Stream<CompositeType> others = schema.types().stream()
                .filter(CompositeType.class::isInstance)
                .map(CompositeType.class::cast)
                .filter(parent::overlaps);
        return Stream.concat(parent.possibleTypes().stream(), others).distinct();
    }

    private static Candidate inline(String sign, String name, CompositeType type, Template template) {
        return new Candidate(sign, name, Proposal.Kind.FRAGMENT, type.kind().keyword(), type, template);
    }

    private static Stream<Candidate> named(CompletionContext site, CompositeType parent, String sign) {
        FragmentDefinition around = site.cursor().nearest(FragmentDefinition.class);
        Set<String> circular = around == null
                ? Set.of()
                : site.shared()
                        .leadingTo(site.parsed().document(), around.name().value());
        return site.shared().visibleIn(site.parsed().document()).stream()
                .filter(fragment -> !fragment.name().isMissing()
                        && site.schema().type(fragment.typeCondition()) instanceof CompositeType type
                        && type.overlaps(parent)
                        && !circular.contains(fragment.name().value()))
                .map(fragment -> new Candidate(
                        sign,
                        fragment.name().value(),
                        Proposal.Kind.FRAGMENT,
                        "on " + fragment.typeCondition(),
                        null,
                        Template.of(sign + fragment.name())));
    }
}
