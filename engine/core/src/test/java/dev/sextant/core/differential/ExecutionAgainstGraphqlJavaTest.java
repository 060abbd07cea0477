package dev.sextant.core.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Json;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.execution.ExecutionRequest;
import dev.sextant.core.generation.Dice;
import dev.sextant.core.generation.OperationGenerator;
import dev.sextant.core.language.Parser;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExecutionAgainstGraphqlJavaTest {
    private static final Key<UnreliableData> DATA = Key.named("data");
    private static final int OPERATIONS_PER_SCHEMA = 2500;

    @Test
    void resultsOnASchemaWithEveryFeatureAreThoseOfGraphqlJava() {
        compare(Fixtures.ZOO);
    }

    @Test
    @Tag("interop")
    void resultsOnGithubsSchemaAreThoseOfGraphqlJava() {
        compare(Fixtures.github());
    }

    private static void compare(Schema schema) {
        GraphqlJava theirs = new GraphqlJava(schema);
        Engine ours = Engine.of(schema.wire(wiring -> wiring.defaultResolver((parent, call) -> call.get(DATA)
                .resolve(call.field().type(), call.path(), UnreliableData.withInherited(call.arguments(), parent)))));
        int compared = 0;
        int withErrors = 0;
        for (int seed = 0; compared < OPERATIONS_PER_SCHEMA; seed++) {
            OperationKind kind = seed % 4 == 0 ? OperationKind.MUTATION : OperationKind.QUERY;
            OperationGenerator.Generated operation = OperationGenerator.generate(schema, kind, Dice.seeded(seed));
            if (Validator.validate(schema, Parser.parseStrict(operation.text())).stream()
                    .anyMatch(Diagnostic::isError)) {
                continue;
            }
            UnreliableData data = new UnreliableData(seed);
            Map<String, Object> expected = theirs.execute(operation, data);
            Map<String, Object> actual = ours.execute(ExecutionRequest.of(operation.text())
                            .withVariables(operation.variables())
                            .withContext(DATA, data))
                    .join()
                    .toMap();

            assertThat(essence(actual))
                    .as("seed %d: %s%n%s", seed, operation, expected.get("errors"))
                    .isEqualTo(essence(expected));
            compared++;
            withErrors += actual.containsKey("errors") ? 1 : 0;
        }
        assertThat(withErrors).isBetween(compared / 10, compared * 9 / 10);
    }

    /** The data with its key order, and the paths of the errors. Their wording is each engine's own. */
    private static String essence(Map<String, Object> response) {
        List<?> errors = (List<?>) response.getOrDefault("errors", List.of());
        return Json.text(response.getOrDefault("data", "absent"))
                + errors.stream()
                        .map(error -> Json.text(((Map<?, ?>) error).get("path")))
                        .sorted()
                        .toList();
    }
}
