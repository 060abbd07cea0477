package dev.sextant.app.testing;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.secrets.Redactor;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes tests from results. Comments and the other steps of a file stay as they are, and no secret gets into it. */
public final class TestEdits {
    private static final String STEPS = "steps";
    private static final String EXPECT = "expect";
    private static final Pattern MATCHES_MANY = Pattern.compile("[*?:,]|\\.\\.");

    private TestEdits() {}

    /** The test beside an operation's file. Each of a file's several operations has one of its own. */
    public static Path fileFor(Path operationFile, SelectedOperation operation) {
        return operationFile.resolveSibling(OperationDocument.stem(operationFile)
                + (isOneOfSeveral(operation) ? "." + operation.name() : "")
                + OperationDocument.TEST_ENDING);
    }

    /**
     * Creates the test of one step that runs an operation, and expects the errors that its response had.
     *
     * @param withSnapshot whether a query's response becomes the snapshot; mutations and events seldom repeat
     */
    public static void create(
            Path operationFile,
            SelectedOperation operation,
            Response response,
            boolean withSnapshot,
            Redactor redactor) {
        Path file = fileFor(operationFile, operation);
        boolean keepsSnapshot = withSnapshot && operation.kind() == OperationKind.QUERY;
        List<@Nullable Object> codes = new ArrayList<>();
        response.errors().forEach(error -> codes.add(error.extensions().get("code")));
        ValueTree step = ValueTree.EMPTY
                .with("run", String.valueOf(operationFile.getFileName()))
                .with("operation", isOneOfSeveral(operation) ? operation.name() : null)
                .with(List.of(EXPECT, Expectation.ERRORS), codes.isEmpty() ? null : errors(codes))
                .with("snapshot", keepsSnapshot ? true : null);
        Source source = new Source(
                String.valueOf(file.getFileName()),
                Yaml.updateItem(Source.of("steps:\n  - run: x\n"), STEPS, 0, any -> step));
        TestFile test = TestFile.read(file, source);
        if (Files.exists(file)) {
            throw ClientException.invalidInput(source.name() + " exists already.", "");
        }
        if (keepsSnapshot) {
            new StepAnswer(
                            test,
                            OptionalLong.empty(),
                            test.steps().get(0),
                            operation.toRequest(),
                            List.of(response),
                            response.elapsed(),
                            () -> redactor)
                    .writeSnapshot();
        }
        TextFile.create(file, source.text());
    }

    /** The test's text, with its last step of an operation expecting a value. Of a secret, it expects only that it is there. */
    public static String expect(
            TestFile test, Path operationFile, SelectedOperation operation, JsonValue value, Redactor redactor) {
        TestStep step = test.steps().stream()
                .filter(each -> each.input().file().equals(Optional.of(ProjectFolder.listed(operationFile)))
                        && each.input().operation().name().equals(operation.name()))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> ClientException.invalidInput(
                        "No step of " + test.name() + " runs " + operation.title() + ".", ""));
        String path = (step.events().isPresent() ? "$[0]" : "$")
                + JsonPath.textOf(value.path()).substring(1);
        Optional<String> json = Optional.of(Json.write(value.toPlain()));
        Optional<String> masked = new SecretMasking(redactor)
                .of(new Mismatch(List.of(), path, Optional.empty(), json, ""))
                .actual();
        return with(
                test,
                step.number(),
                path,
                masked.equals(json) && canBeWritten(json.get()) ? equalTo(value.toPlain()) : Map.of("exists", true));
    }

    /** Whether the actual value can take the place of the expected one: it is a single value, and neither comes from a placeholder nor is a secret. */
    public static boolean canAccept(TestFile test, TestResult.StepFailure failure) {
        Mismatch mismatch = failure.mismatch();
        if (mismatch.key().size() != 2 || !mismatch.key().get(0).equals(EXPECT)) {
            return false;
        }
        String key = mismatch.key().get(1);
        return mismatch.actual().filter(TestEdits::canBeWritten).isPresent()
                && !key.equals(Expectation.MS)
                && !MATCHES_MANY.matcher(key).find()
                && test.steps().get(failure.step() - 1).expectations().stream()
                        .noneMatch(each -> each.key().equals(key)
                                && !canBeWritten(each.expected().text()));
    }

    /** The test's text, expecting what a failure has found instead. */
    public static String accept(TestFile test, TestResult.StepFailure failure) {
        String key = failure.mismatch().key().get(1);
        Object actual = Json.parse(failure.mismatch().actual().orElseThrow());
        return with(
                test,
                failure.step(),
                key,
                key.equals(Expectation.ERRORS) && actual instanceof List<?> codes ? errors(codes) : equalTo(actual));
    }

    private static boolean isOneOfSeveral(SelectedOperation operation) {
        return operation.parsed().document().operations().size() > 1;
    }

    private static boolean canBeWritten(String json) {
        return Placeholder.in(json).isEmpty() && !json.contains(SecretMasking.HIDDEN);
    }

    private static Object errors(List<?> codes) {
        return codes.stream().anyMatch(Objects::isNull)
                ? true
                : codes.stream().distinct().toList();
    }

    /** A bare map would hold operators, and a bare null would not be written. */
    private static Object equalTo(@Nullable Object value) {
        return value == null ? Map.of("type", "null") : value instanceof Map ? Map.of("equals", value) : value;
    }

    /** The old value is cleared first, so that nothing of it is merged with the new one. */
    private static String with(TestFile test, int step, String key, Object expected) {
        String text = test.source().text();
        for (Object value : List.of("", expected)) {
            text = Yaml.updateItem(
                    new Source(test.name(), text), STEPS, step - 1, old -> old.with(List.of(EXPECT, key), value));
        }
        return text;
    }
}
