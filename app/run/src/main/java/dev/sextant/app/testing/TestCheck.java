package dev.sextant.app.testing;

import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.run.ProjectFiles;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.Validator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with a test against its operations and the schema, without sending anything. */
public final class TestCheck {
    public static final String RULE = "Test";

    /** A name, a wildcard, or any bracket. Whatever follows the last of these, such as a descent, is not looked into. */
    private static final Pattern SEGMENT = Pattern.compile(
            "\\G(?:\\.([_A-Za-z]\\w*+)|\\[\\s*+(?:'([^'\\\\]*+)'|\"([^\"\\\\]*+)\")\\s*+]|(\\.\\*|\\[\\s*+(?:\\*|\\?(?:[^\\[\\]'\"]|'[^']*+'|\"[^\"]*+\")*+)\\s*+])|\\[[-\\d\\s:,]*+])");

    private final TestFile file;
    private final Schema schema;
    private final List<Diagnostic> found = new ArrayList<>();

    private TestCheck(TestFile file, Schema schema) {
        this.file = file;
        this.schema = schema;
    }

    /** The problems, each at its line in the test file. */
    public static List<Diagnostic> of(TestFile file, Schema schema, ProjectFiles files) {
        TestCheck check = new TestCheck(file, schema);
        file.steps().forEach(step -> check.step(step, files));
        return check.found;
    }

    /** The problems of a text. One that cannot be read as a test has just that one, and without a schema nothing more is checked. */
    public static List<Diagnostic> of(
            Path path, Source source, Function<TestFile, Optional<Schema>> schemas, ProjectFiles files) {
        TestFile file;
        try {
            file = TestFile.read(path, source);
        } catch (ClientException e) {
            Matcher place = Pattern.compile("(?s)" + Pattern.quote(source.name()) + ":(\\d+):(\\d+): (.*)")
                    .matcher(e.describe());
            boolean placed = place.matches();
            Location at = placed
                    ? source.locate(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)))
                    : source.locate(1, 1);
            return List.of(new Diagnostic(
                    Severity.ERROR, RULE, placed ? place.group(3) : e.describe(), List.of(at), List.of()));
        }
        return schemas.apply(file).map(schema -> of(file, schema, files)).orElse(List.of());
    }

    private void step(TestStep step, ProjectFiles files) {
        SelectedOperation selected = step.input().operation();
        if (selected.text().contains("...")) {
            selected = selected.withFragments(files.fragmentsFor(step.input().file(), selected.parsed()));
        }
        OperationDefinition operation =
                SelectedOperation.find(selected.parsed(), selected.name()).orElseThrow();
        Document document = selected.parsed().document();
        // A step that expects errors may be sending an invalid request on purpose.
        Severity severity = step.expectations().stream()
                        .anyMatch(each -> each.key().equals(Expectation.ERRORS)
                                && !each.expected().texts().isEmpty()
                                && !each.expected().text().equals("false"))
                ? Severity.WARNING
                : Severity.ERROR;
        Optional<Diagnostic> invalid = Validator.validate(schema, document).stream()
                .filter(each -> each.isError() && !each.rule().equals("NoUnusedFragments"))
                .findFirst();
        if (invalid.isPresent()) {
            add(
                    severity,
                    file.locate(step, step.isInline() ? "query" : "run"),
                    "The operation is not valid: " + invalid.get().message());
            return;
        }
        Map<String, @Nullable Object> variables =
                new LinkedHashMap<>(step.input().variables());
        variables
                .keySet()
                .retainAll(operation.variables().stream()
                        .map(variable -> variable.variable().name().value())
                        .toList());
        ProjectCheck.checkVariables(schema, document, operation, Json.write(variables))
                .forEach(flaw -> add(severity, file.locate(step, "variables"), flaw.message()));
        ResultShape.of(schema, document, operation)
                .ifPresent(data -> step.expectations().stream()
                        .filter(each -> each.path().isPresent())
                        .forEach(expectation -> errorIn(
                                        expectation, data, step.events().isPresent())
                                .ifPresent(message ->
                                        add(Severity.ERROR, file.locate(step, "expect", expectation.key()), message))));
    }

    private static Optional<String> errorIn(Expectation expectation, ResultShape data, boolean ofEvents) {
        String path = expectation.key().substring(1);
        Matcher segment = SEGMENT.matcher(path);
        if (ofEvents && !(segment.find() && nameIn(segment) == null)) {
            return path.isEmpty() || path.startsWith("..")
                    ? Optional.empty()
                    : Optional.of("The paths of a subscription start at its list of events, as in $[0].data.");
        }
        if (!segment.find()
                || nameIn(segment) == null
                || List.of("errors", "extensions").contains(nameIn(segment))) {
            return Optional.empty();
        }
        if (!"data".equals(nameIn(segment))) {
            return Optional.of("A response has no \"" + nameIn(segment) + "\". Its fields are under $.data.");
        }
        ResultShape shape = data;
        int end = segment.end();
        while (segment.find()) {
            String name = nameIn(segment);
            String before = "$" + path.substring(0, segment.start());
            if (isCustomScalar(shape.type())
                    || (segment.group(4) != null && shape.item().isEmpty())) {
                return Optional.empty();
            }
            Optional<ResultShape> next = name == null ? shape.item() : shape.member(name);
            if (next.isEmpty()) {
                return Optional.of(deadEnd(before, name, shape));
            }
            shape = next.get();
            end = segment.end();
        }
        return end == path.length() ? misfit(expectation.expected(), shape.type()) : Optional.empty();
    }

    private static String deadEnd(String before, @Nullable String name, ResultShape shape) {
        if (name == null) {
            return before + " is of type " + shape.type() + ", which is not a list.";
        }
        if (shape.item().isPresent()) {
            return before + " is a list. Write " + before + "[*]." + name + " or " + before + "[0]." + name + ".";
        }
        return "The operation does not select \"" + name + "\" at " + before + "."
                + Suggestions.closest(name, shape.keys().keySet()).stream()
                        .findFirst()
                        .map(meant -> " Did you mean \"" + meant + "\"?")
                        .orElse("");
    }

    private static Optional<String> misfit(ValueTree expected, Type type) {
        if (!expected.isMap()) {
            return misfitValue(expected, type);
        }
        Stream<ValueTree> values = Stream.concat(
                Stream.of("equals", "not").map(expected::get).filter(operand -> !operand.isMap()),
                expected.get("oneOf").items().stream());
        Stream<ValueTree> bounds = Stream.of("gt", "gte", "lt", "lte")
                .map(expected::get)
                .filter(bound -> bound.value() instanceof Number && !isNumber(type));
        return Stream.concat(values, bounds)
                .flatMap(value -> misfitValue(value, type).stream())
                .findFirst();
    }

    private static Optional<String> misfitValue(ValueTree expected, Type type) {
        Object value = expected.value();
        if (value == null
                || isCustomScalar(type)
                || (value instanceof String text && Placeholder.whole(text).isPresent())) {
            return Optional.empty();
        }
        if (type.nullable() instanceof ListType list && expected.isList()) {
            return expected.items().stream()
                    .flatMap(item -> misfitValue(item, list.item()).stream())
                    .findFirst();
        }
        boolean fits =
                !(type.nullable() instanceof ListType) && (type.isLeaf() ? fitsLeaf(value, type) : expected.isMap());
        return fits
                ? Optional.empty()
                : Optional.of(Json.write(value) + " is not a value of type " + type + "."
                        + (value instanceof Number && type.named().name().matches("ID|String")
                                ? " Put it in quotes."
                                : ""));
    }

    private static boolean fitsLeaf(Object value, Type type) {
        if (type.nullable() instanceof EnumType choice) {
            return value instanceof String text && (choice.value(text) != null || text.contains("{{"));
        }
        return isNumber(type)
                ? value instanceof Number
                : type.named().name().equals("Boolean") ? value instanceof Boolean : value instanceof String;
    }

    private static boolean isNumber(Type type) {
        return type.nullable().toString().matches("Int|Float");
    }

    private static boolean isCustomScalar(Type type) {
        return type.nullable() instanceof ScalarType scalar && !scalar.name().matches("Int|Float|String|Boolean|ID");
    }

    private static @Nullable String nameIn(Matcher segment) {
        return Stream.of(segment.group(1), segment.group(2), segment.group(3))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void add(Severity severity, Location place, String message) {
        found.add(new Diagnostic(severity, RULE, message, List.of(place), List.of()));
    }
}
