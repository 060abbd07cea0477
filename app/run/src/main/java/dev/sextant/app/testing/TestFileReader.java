package dev.sextant.app.testing;

import dev.sextant.app.project.environments.FileLine;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a test file, and refuses whatever could not be run, with its line. */
final class TestFileReader {
    private static final List<String> FILE_KEYS = List.of("data", "steps");
    private static final List<String> STEP_KEYS = List.of(
            "name",
            "run",
            "query",
            "operation",
            "variables",
            "captures",
            "expect",
            "retry",
            "snapshot",
            "always",
            "events",
            "within");
    private static final int MOST_EVENTS = 10_000;
    private static final double MOST_SECONDS = 86_400;
    private static final double USUAL_SECONDS = 10;

    private final Path file;
    private final Source source;

    /** A value of the file, and the keys that lead to it. */
    private final class YamlPlace {
        final ValueTree tree;
        final List<String> keys;

        YamlPlace(ValueTree tree, List<String> keys) {
            this.tree = tree;
            this.keys = keys;
        }

        YamlPlace get(String key) {
            return child(key, tree.get(key));
        }

        YamlPlace child(String key, ValueTree value) {
            return new YamlPlace(
                    value, Stream.concat(keys.stream(), Stream.of(key)).toList());
        }

        ClientException error(String message) {
            Location place = Yaml.locate(source, keys);
            return new ClientException(
                    ClientException.Kind.INVALID_INPUT, place + ": " + message, "", new FileLine(file, place.line()));
        }

        YamlPlace requireMap() {
            if (tree.isPresent() && !tree.isMap()) {
                throw error("This must hold lines of the form \"name: value\".");
            }
            return this;
        }

        YamlPlace requireKeys(List<String> known) {
            requireMap().tree.asMap().keySet().stream()
                    .filter(key -> !known.contains(key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw get(key).error(unknown("key", key, known));
                    });
            return this;
        }

        <T> T reading(Supplier<T> work) {
            try {
                return work.get();
            } catch (ClientException e) {
                throw error(e.describe().replace('\n', ' '));
            }
        }

        Duration seconds(double usual) {
            double seconds =
                    tree.value() instanceof Number number ? number.doubleValue() : tree.isPresent() ? 0 : usual;
            if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
                throw error("This must be a number of seconds, more than 0 and up to a day.");
            }
            return Duration.ofMillis((long) Math.ceil(seconds * 1_000));
        }

        Path sibling() {
            try {
                return ProjectFolder.listed(file.resolveSibling(tree.text())).normalize();
            } catch (InvalidPathException e) {
                throw error("This is not the name of a file.");
            }
        }
    }

    TestFileReader(Path file, Source source) {
        this.file = file;
        this.source = source;
    }

    static String unknown(String what, String word, Collection<String> known) {
        return "Unknown " + what + " \"" + word + "\". "
                + Suggestions.closest(word, known).stream()
                        .findFirst()
                        .map(meant -> "Did you mean \"" + meant + "\"?")
                        .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
    }

    TestFile read() {
        YamlPlace root = new YamlPlace(Yaml.read(source), List.of()).requireKeys(FILE_KEYS);
        YamlPlace steps = root.get("steps");
        if (!steps.tree.isList() || steps.tree.items().isEmpty()) {
            throw steps.error("A test needs \"steps\", a list with at least one.");
        }
        List<TestStep> all = new ArrayList<>();
        for (ValueTree step : steps.tree.items()) {
            all.add(step(steps.child(Integer.toString(all.size()), step).requireKeys(STEP_KEYS), all.size() + 1));
        }
        YamlPlace data = root.get("data");
        return new TestFile(file, source, data.tree.isPresent() ? Optional.of(data(data)) : Optional.empty(), all);
    }

    private static DataFile data(YamlPlace data) {
        Path path = data.sibling();
        return data.reading(() -> DataFile.read(path, data.tree.text()));
    }

    private TestStep step(YamlPlace step, int number) {
        OperationInput input = input(step);
        OperationKind kind = input.operation().kind();
        YamlPlace always = step.get("always");
        if (always.tree.isPresent() && !(always.tree.value() instanceof Boolean)) {
            throw always.error("\"always\" must be true or false.");
        }
        Map<String, JsonPath> captures = new LinkedHashMap<>();
        step.get("captures").requireMap().tree.members().forEach((name, path) -> {
            YamlPlace capture = step.get("captures").get(name);
            if (!Placeholder.isName(name) || kind == OperationKind.SUBSCRIPTION) {
                throw capture.error(
                        kind == OperationKind.SUBSCRIPTION
                                ? "A subscription is judged at the end of the test, so no step could use its captures."
                                : "This is not the name of a variable.");
            }
            captures.put(name, capture.reading(() -> JsonPath.parse(path.text())));
        });
        return new TestStep(
                number,
                step.get("name").tree.or(new ValueTree(titleOf(input))).text(),
                input,
                captures,
                expectations(step.get("expect").requireMap()),
                retry(step.get("retry"), kind),
                snapshot(step.get("snapshot")),
                events(step, kind),
                always.tree.isTrue());
    }

    private static String titleOf(OperationInput input) {
        return input.operation().name().isEmpty() && input.settings().isEmpty()
                ? OperationDocument.stem(input.file().orElseThrow())
                : input.operation().title();
    }

    /** A step's variables lie over those beside its operation. */
    private OperationInput input(YamlPlace step) {
        boolean inline = step.get("query").tree.isPresent();
        if (inline == step.get("run").tree.isPresent()) {
            throw step.error("A step needs either \"run\" with a file, or \"query\" with the text.");
        }
        YamlPlace where = step.get(inline ? "query" : "run");
        Path path = inline ? file : where.sibling();
        String text = inline
                ? where.tree.text()
                : where.reading(() -> TextFile.read(path).text());
        String wanted = step.get("operation").tree.isPresent()
                ? step.get("operation").tree.text()
                : null;
        SelectedOperation operation = where.reading(() -> SelectedOperation.named(
                new Source(inline ? "The query" : where.tree.text(), text), wanted, "Pick one with \"operation\"."));
        operation.parsed().diagnostics().stream().findFirst().ifPresent(syntax -> {
            throw where.error(syntax.locations().get(0) + ": " + syntax.message());
        });
        Map<String, @Nullable Object> variables = new LinkedHashMap<>(inline ? Map.of() : variablesBeside(path, where));
        variables.putAll(step.get("variables").requireMap().tree.asMap());
        return new OperationInput(
                operation,
                variables,
                Map.of(),
                Optional.of(path),
                inline ? Optional.of("") : Optional.empty(),
                Optional.empty());
    }

    private static Map<String, @Nullable Object> variablesBeside(Path operation, YamlPlace where) {
        Path beside = OperationDocument.variablesFile(operation);
        try {
            return Files.exists(beside)
                    ? VariablesParser.parse(
                            where.reading(() -> TextFile.read(beside).text()))
                    : Map.of();
        } catch (JsonException e) {
            throw where.error("%s:%s:%s: %s".formatted(beside.getFileName(), e.line(), e.column(), e.reason()));
        }
    }

    private static List<Expectation> expectations(YamlPlace expect) {
        List<Expectation> all = new ArrayList<>();
        expect.tree.members().forEach((key, value) -> {
            YamlPlace place = expect.get(key);
            if (!key.equals(Expectation.ERRORS)) {
                checkOperators(place);
            }
            all.add(place.reading(() -> Expectation.of(key, value)));
        });
        return all;
    }

    private static void checkOperators(YamlPlace place) {
        if (place.tree.isMap() && place.tree.asMap().isEmpty()) {
            throw place.error("A map holds operators. For an empty object, write {equals: {}}.");
        }
        place.tree.members().forEach((name, operand) -> {
            Operator operator = Operator.named(name)
                    .orElseThrow(() -> place.get(name).error(unknown("operator", name, Operator.names())));
            operator.refusalOf(operand).ifPresent(reason -> {
                throw place.get(name).error(reason);
            });
            if (operator.nests()) {
                checkOperators(place.get(name));
            }
        });
    }

    private static Optional<TestStep.Retry> retry(YamlPlace retry, OperationKind kind) {
        if (!retry.tree.isPresent()) {
            return Optional.empty();
        }
        if (kind != OperationKind.QUERY) {
            throw retry.error("Only a query can be retried, and this is a " + kind.keyword() + ".");
        }
        retry.requireKeys(List.of("every", "for"));
        return Optional.of(new TestStep.Retry(
                retry.get("every").seconds(1), retry.get("for").seconds(USUAL_SECONDS)));
    }

    private static Optional<List<JsonPath>> snapshot(YamlPlace snapshot) {
        if (!snapshot.tree.isPresent() || snapshot.tree.value() instanceof Boolean) {
            return snapshot.tree.isTrue() ? Optional.of(List.of()) : Optional.empty();
        }
        YamlPlace ignore = snapshot.requireKeys(List.of("ignore")).get("ignore");
        return Optional.of(ignore.reading(
                () -> ignore.tree.texts().stream().map(JsonPath::parse).toList()));
    }

    private static Optional<TestStep.AwaitedEvents> events(YamlPlace step, OperationKind kind) {
        YamlPlace count = step.get("events");
        if (kind != OperationKind.SUBSCRIPTION) {
            Stream.of(count, step.get("within"))
                    .filter(key -> key.tree.isPresent())
                    .findFirst()
                    .ifPresent(key -> {
                        throw key.error("This is for a subscription, and the step is a " + kind.keyword() + ".");
                    });
            return Optional.empty();
        }
        String text = count.tree.or(new ValueTree(1)).text();
        if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > MOST_EVENTS) {
            throw count.error("\"events\" must be a whole number from 1 to 10,000.");
        }
        return Optional.of(new TestStep.AwaitedEvents(
                Integer.parseInt(text), step.get("within").seconds(USUAL_SECONDS)));
    }
}
