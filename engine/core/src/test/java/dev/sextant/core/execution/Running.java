package dev.sextant.core.execution;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Json;
import dev.sextant.core.schema.WiringBuilder;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Shorthand for the tests of execution. */
final class Running {
    private Running() {}

    static Engine engine(String sdl, Consumer<WiringBuilder> wiring) {
        return Engine.of(Fixtures.schema(sdl).wire(wiring));
    }

    /** The data as JSON, then each error's path and message. */
    static String summary(ExecutionResult result) {
        return (result.executed() ? Json.text(result.data()) : "refused")
                + result.errors().stream()
                        .map(error -> " " + error.path() + " " + error.message())
                        .collect(Collectors.joining());
    }

    static String run(Engine engine, String text) {
        return summary(engine.execute(text).join());
    }

    static String run(Engine engine, String text, String variables) {
        return summary(engine.execute(ExecutionRequest.of(text).withVariables(Json.object(variables)))
                .join());
    }
}
