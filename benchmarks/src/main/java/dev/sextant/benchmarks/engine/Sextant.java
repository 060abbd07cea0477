package dev.sextant.benchmarks.engine;

import dev.sextant.benchmarks.inputs.Ship;
import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Result;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.execution.ExecutionResult;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sextant's engine. */
final class Sextant implements Contender {
    private final Schema github;
    private final Schema fleet;

    Sextant(String sdl, List<?> ships) {
        github = schema(sdl);
        fleet = schema(Ship.SCHEMA).wire(wiring -> wiring.resolve("Query.ships", (parent, context) -> ships));
    }

    @Override
    public Schema schema(String sdl) {
        Result<Schema> result = Schemas.fromSdl(sdl);
        EngineBenchmark.requireNone(result.errors());
        return result.orThrow();
    }

    @Override
    public Object validate(String operation) {
        Document document = Parser.parseStrict(operation);
        EngineBenchmark.requireNone(Validator.validate(github, document));
        return document;
    }

    @Override
    public Map<String, ?> introspect(String query) {
        return execute(github, query);
    }

    @Override
    public Map<String, ?> list(String query) {
        return execute(fleet, query);
    }

    private static Map<String, ?> execute(Schema schema, String query) {
        ExecutionResult result = Engine.of(schema).execute(query).join();
        EngineBenchmark.requireNone(result.errors());
        return Objects.requireNonNull(result.data());
    }
}
