package dev.sextant.assist.completion;

import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Directed;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What can be written in the head of a definition: keywords, types, variables and directives. */
final class DefinitionCandidates {
    private DefinitionCandidates() {}

    static Stream<Candidate> forKeyword(CompletionContext site) {
        Word word = site.word();
        if (word.bracket() != TokenKind.END) {
            return Stream.empty();
        }
        return Stream.concat(
                        Stream.of(OperationKind.values())
                                .filter(kind -> site.schema().rootType(kind) != null)
                                .map(OperationKind::keyword),
                        Stream.of("fragment"))
                .map(keyword -> keyword(site, keyword));
    }

    static Stream<Candidate> forType(CompletionContext site) {
        Schema schema = site.schema();
        if (site.cursor().nearest(VariableDefinition.class) != null) {
            return site.word().previous() == TokenKind.NAME
                    ? Stream.empty()
                    : schema.types().stream().filter(Type::isInput).flatMap(type -> type(type, Template.of("")));
        }
        if (!site.word().previousSpan().in(site.layout().text()).equals("on")) {
            return site.outer().node() instanceof FragmentDefinition
                    ? Stream.of(keyword(site, "on").writing(Template.of("on ").continuing()))
                    : Stream.empty();
        }
        CompositeType parent = site.cursor().parentType();
        Stream<? extends NamedType> types = parent == null
                ? schema.types().stream().filter(CompositeType.class::isInstance)
                : SelectionCandidates.conditions(schema, parent);
        boolean goesOn =
                site.word().next() == TokenKind.BRACE_OPEN || site.word().next() == TokenKind.AT;
        Template braces = goesOn ? Template.of("") : site.braces();
        return types.flatMap(type -> type(type, braces));
    }

    /** The variables that the operation uses and has not defined, each with the type that its first use asks for. */
    static Stream<Candidate> forVariable(CompletionContext site) {
        OperationDefinition operation = site.cursor().nearest(OperationDefinition.class);
        if (operation == null || site.word().previous() != TokenKind.DOLLAR) {
            return Stream.empty();
        }
        Set<String> defined = site.variables().keySet();
        Map<String, Type> wanted = new LinkedHashMap<>();
        Walker.walk(site.schema(), operation, cursor -> {
            if (cursor.node() instanceof Variable use
                    && !use.name().isMissing()
                    && !defined.contains(use.name().value())) {
                Nodes.variableType(cursor)
                        .ifPresent(type -> wanted.putIfAbsent(use.name().value(), type));
            }
            return Visitor.Step.CONTINUE;
        });
        boolean hasColon = site.word().next() == TokenKind.COLON;
        return wanted.entrySet().stream()
                .map(each -> new Candidate(
                        "$",
                        each.getKey(),
                        Proposal.Kind.VARIABLE,
                        each.getValue().toString(),
                        null,
                        Template.of(each.getKey() + (hasColon ? "" : ": " + each.getValue()))));
    }

    static Stream<Candidate> forDirective(CompletionContext site, Directive written) {
        if (!(site.outer().node() instanceof Directed target) || !site.isWord(written.name())) {
            return Stream.empty();
        }
        DirectiveLocation location = locationOf(target);
        Map<String, VariableDefinition> variables = site.variables();
        boolean hasArguments = site.word().next() == TokenKind.PAREN_OPEN;
        return site.schema().directives().stream()
                .filter(directive -> directive.locations().contains(location)
                        && (directive.isRepeatable() || target.directive(directive.name()) == null))
                .map(directive -> new Candidate(
                        "@",
                        directive.name(),
                        Proposal.Kind.DIRECTIVE,
                        "directive",
                        directive,
                        Template.of(directive.name())
                                .then(InputCandidates.required(
                                        site, hasArguments ? List.of() : directive.arguments(), variables))));
    }

    private static DirectiveLocation locationOf(Directed target) {
        if (target instanceof OperationDefinition operation) {
            return DirectiveLocation.valueOf(operation.kind().name());
        } else if (target instanceof FragmentDefinition) {
            return DirectiveLocation.FRAGMENT_DEFINITION;
        } else if (target instanceof FragmentSpread) {
            return DirectiveLocation.FRAGMENT_SPREAD;
        } else if (target instanceof InlineFragment) {
            return DirectiveLocation.INLINE_FRAGMENT;
        }
        return target instanceof VariableDefinition ? DirectiveLocation.VARIABLE_DEFINITION : DirectiveLocation.FIELD;
    }

    private static Candidate keyword(CompletionContext site, String keyword) {
        boolean spaced = site.layout().charAt(site.word().span().end()) == ' ';
        return Candidate.word(keyword, Proposal.Kind.KEYWORD, "keyword", null)
                .writing(Template.of(spaced ? keyword : keyword + " "));
    }

    /** The types of introspection would only be in the way. */
    private static Stream<Candidate> type(NamedType type, Template after) {
        return type.name().startsWith("__")
                ? Stream.empty()
                : Stream.of(Candidate.word(
                                type.name(), Proposal.Kind.TYPE, type.kind().keyword(), type)
                        .writing(Template.of(type.name()).then(after)));
    }
}
