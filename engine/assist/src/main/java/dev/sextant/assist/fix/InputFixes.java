package dev.sextant.assist.fix;

import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FloatValue;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fixes for arguments and their values. */
final class InputFixes {
    private InputFixes() {}

    static Stream<Fix> missingArguments(Problem problem) {
        Stream<Fix> ofField = problem.at(0, Field.class).flatMap(cursor -> {
            Field field = (Field) cursor.node();
            return Stream.ofNullable(cursor.field())
                    .map(known -> add(problem, field.name(), field.arguments(), known.arguments()));
        });
        Stream<Fix> ofDirective = problem.at(0, Directive.class).flatMap(cursor -> {
            Directive directive = (Directive) cursor.node();
            return Stream.ofNullable(cursor.directive())
                    .map(known -> add(problem, directive.name(), directive.arguments(), known.arguments()));
        });
        return Stream.concat(ofField, ofDirective);
    }

    static Stream<Fix> unknownArgument(Problem problem) {
        return problem.at(0, Argument.class).map(cursor -> {
            Argument argument = (Argument) cursor.node();
            Node call = cursor.ancestors().get(0);
            List<Argument> all = call instanceof Field field ? field.arguments() : ((Directive) call).arguments();
            return Fix.of(
                    "Remove \"" + argument.name() + "\"",
                    problem.splices().removeFromParentheses(call.start(), all, argument));
        });
    }

    static Stream<Fix> wrongValue(Problem problem) {
        Stream<Fix> removal = problem.node(0, ObjectField.class)
                .map(entry -> Fix.of(
                        "Remove \"" + entry.name() + "\"", problem.splices().remove(entry)));
        return Stream.concat(
                problem.at(0, Value.class)
                        .flatMap(cursor -> Stream.ofNullable(cursor.inputType())
                                .flatMap(type -> mend(problem, cursor.node(), type.named()).stream())),
                removal);
    }

    private static Optional<Fix> mend(Problem problem, Node value, NamedType type) {
        if (value instanceof StringValue text
                && type instanceof EnumType choices
                && choices.value(text.value()) != null) {
            return Optional.of(Fix.of("Remove the quotes", problem.splices().replace(value, Snippet.of(text.value()))));
        }
        if (type.name().equals("String") || type.name().equals("ID")) {
            return Optional.of(value)
                    .filter(bare -> bare instanceof EnumValue || bare instanceof IntValue || bare instanceof FloatValue)
                    .map(bare -> Literals.quote(Span.of(bare).in(problem.text())))
                    .map(quoted -> Fix.of("Put it in quotes", new TextEdit(value.start(), value.end(), quoted)));
        }
        if (!(value instanceof ObjectValue object) || !(type instanceof InputObjectType input)) {
            return Optional.empty();
        }
        List<InputValue> lacking =
                lacking(input.fields(), object.fields().stream().map(ObjectField::name));
        String entries = Literals.entries(lacking, Map.of());
        TextEdit edit = object.fields().isEmpty()
                ? problem.splices().replace(object, Snippet.of(Literals.object(entries)))
                : problem.splices()
                        .appendAfter(object.fields().get(object.fields().size() - 1), ", ", Snippet.of(entries));
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(Fix.of(title("input field", lacking), inFirstString(edit)));
    }

    private static Fix add(Problem problem, Name call, List<Argument> given, List<InputValue> known) {
        List<InputValue> lacking = lacking(known, given.stream().map(Argument::name));
        TextEdit edit = problem.splices().addInParentheses(call.end(), given, Literals.entries(lacking, Map.of()));
        return Fix.of(title("argument", lacking), inFirstString(edit));
    }

    private static List<InputValue> lacking(List<InputValue> known, Stream<Name> given) {
        Set<String> names = given.map(Name::value).collect(Collectors.toSet());
        return known.stream()
                .filter(input -> input.isRequired() && !names.contains(input.name()))
                .toList();
    }

    private static String title(String what, List<InputValue> inputs) {
        return inputs.stream()
                .map(input -> "\"" + input.name() + "\"")
                .collect(Collectors.joining(", ", "Add the " + what + (inputs.size() > 1 ? "s " : " "), ""));
    }

    private static CaretEdit inFirstString(TextEdit edit) {
        int quotes = edit.replacement().indexOf("\"\"");
        return quotes < 0 ? CaretEdit.after(edit) : new CaretEdit(edit, edit.start() + quotes + 1);
    }
}
