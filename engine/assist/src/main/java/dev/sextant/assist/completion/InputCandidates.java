package dev.sextant.assist.completion;

import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.Type;
import dev.sextant.core.traversal.Cursor;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What can be written between parentheses: arguments, input fields and values. */
final class InputCandidates {
    private InputCandidates() {}

    /** The arguments or input fields that are not given yet, the required ones first. */
    static Stream<Candidate> forName(CompletionContext site) {
        Cursor holder = site.outer();
        List<InputValue> inputs = List.of();
        Set<String> given = new HashSet<>();
        OutputField field = holder.field();
        SchemaDirective directive = holder.directive();
        Type type = holder.inputType();
        if (holder.node() instanceof Field call && field != null) {
            inputs = field.arguments();
            call.arguments().forEach(argument -> given.add(argument.name().value()));
        } else if (holder.node() instanceof Directive call && directive != null) {
            inputs = directive.arguments();
            call.arguments().forEach(argument -> given.add(argument.name().value()));
        } else if (holder.node() instanceof ObjectValue object
                && type != null
                && type.named() instanceof InputObjectType input
                && (!input.isOneOf() || object.fields().size() == 1)) {
            inputs = input.fields();
            object.fields().forEach(entry -> given.add(entry.name().value()));
        }
        boolean hasColon = site.word().next() == TokenKind.COLON;
        return inputs.stream()
                .filter(input -> !given.contains(input.name()))
                .sorted(Comparator.comparing(input -> !input.isRequired()))
                .map(input -> new Candidate(
                        "",
                        input.name(),
                        Proposal.Kind.INPUT,
                        input.type().toString(),
                        input,
                        hasColon
                                ? Template.of(input.name())
                                : Template.of(input.name() + ": ").continuing()));
    }

    static Stream<Candidate> forValue(CompletionContext site) {
        boolean afterDollar = site.owner() instanceof Variable;
        Cursor value = afterDollar ? Objects.requireNonNull(site.cursor().parent()) : site.cursor();
        Type type = Nodes.variableType(value).orElse(null);
        if (type == null) {
            return Stream.empty();
        }
        InputValue input = site.outer().node() instanceof ListValue ? null : value.inputValue();
        boolean hasDefault = input != null && input.defaultValue() != null;
        Stream<Candidate> variables = site.variables().entrySet().stream()
                .filter(each -> value.nearest(VariableDefinition.class) == null
                        && fits(site.schema(), each.getValue(), type, hasDefault))
                .map(each -> new Candidate(
                        "$",
                        each.getKey(),
                        Proposal.Kind.VARIABLE,
                        each.getValue().type().toString(),
                        null,
                        Template.of((afterDollar ? "" : "$") + each.getKey())));
        if (afterDollar) {
            return variables;
        }
        return Stream.of(choices(type, ""), variables, brackets(type), nothing(type))
                .flatMap(Function.identity());
    }

    /** The values of an enum, each between some quotes, or of a boolean. */
    static Stream<Candidate> choices(Type type, String quote) {
        if (type.named() instanceof EnumType choices) {
            return choices.values().stream()
                    .map(member -> Candidate.word(member.name(), Proposal.Kind.VALUE, choices.name(), member)
                            .writing(Template.of(quote + member.name() + quote)));
        }
        return Literals.choices(type.named()).stream()
                .map(word -> Candidate.word(word, Proposal.Kind.VALUE, "Boolean", null));
    }

    static Stream<Candidate> nothing(Type type) {
        return type instanceof NonNullType
                ? Stream.empty()
                : Stream.of(Candidate.word("null", Proposal.Kind.VALUE, type.toString(), null));
    }

    /** The brackets of a list or an input object, to be filled. */
    static Stream<Candidate> brackets(Type type) {
        boolean list = type.nullable() instanceof ListType;
        if (!list && !(type.named() instanceof InputObjectType)) {
            return Stream.empty();
        }
        Template template = list ? Template.around("[", "]") : Template.around("{ ", " }");
        return Stream.of(new Candidate(
                "", list ? "[ ]" : "{ }", Proposal.Kind.VALUE, type.toString(), type.named(), template.continuing()));
    }

    /** The required ones of some arguments, in parentheses. Each takes a fitting variable of its name, if there is one. */
    static Template required(
            CompletionContext site, List<InputValue> arguments, Map<String, VariableDefinition> variables) {
        Map<String, String> given = new HashMap<>();
        for (InputValue argument : arguments) {
            VariableDefinition variable = variables.get(argument.name());
            if (argument.isRequired() && variable != null && fits(site.schema(), variable, argument.type(), false)) {
                given.put(argument.name(), "$" + argument.name());
            }
        }
        String entries = Literals.entries(arguments, given);
        return entries.isEmpty() ? Template.of("") : Template.values("(" + entries + ")");
    }

    /** IsVariableUsageAllowed, section 5.8.5 of the specification. */
    private static boolean fits(Schema schema, VariableDefinition variable, Type expected, boolean placeHasDefault) {
        Type type = schema.type(variable.type());
        boolean hasDefault =
                placeHasDefault || (variable.defaultValue() != null && !(variable.defaultValue() instanceof NullValue));
        return type != null && type.isSubtypeOf(hasDefault ? expected.nullable() : expected);
    }
}
