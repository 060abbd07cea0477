package dev.sextant.core.execution;

import static dev.sextant.core.execution.Running.engine;
import static dev.sextant.core.execution.Running.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Json;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.core.schema.WiringBuilder;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ExceptionHandlingTest {
    private static final String SDL =
            "type Query { now: ID later: ID told: ID odd(a: Odd): Odd } type Mutation { a: ID } scalar Odd";

    private static final Consumer<WiringBuilder> FAILING = wiring -> wiring.root(
                    (kind, context) -> kind == OperationKind.QUERY ? Map.of("odd", "x") : secret())
            .resolve("Query.now", (root, context) -> secret())
            .resolve("Query.later", (root, context) -> CompletableFuture.supplyAsync(ExceptionHandlingTest::secret))
            .resolve("Query.told", (root, context) -> {
                throw new GraphQLException(GraphQLError.of("Not yours.").withExtension("code", "FORBIDDEN"));
            })
            .scalar("Odd", ScalarCoercion.<String>ofString(text -> secret(), value -> secret()));

    @Test
    void byDefaultAnExceptionsTextDoesNotReachTheClient() {
        Engine engine = engine(SDL, FAILING);

        assertThat(run(engine, "{ now odd later }"))
                .isEqualTo(
                        "{'now':null,'odd':null,'later':null} [now] Internal error. [odd] Internal error. [later] Internal error.");
        assertThat(run(engine, "mutation { a }")).isEqualTo("refused [] Internal error.");
    }

    @Test
    void theHandlerIsToldWhereTheExceptionCameFrom() {
        Engine engine = engine(
                SDL,
                FAILING.andThen(wiring -> wiring.onException(
                        (exception, site) -> GraphQLError.of(site + ": " + exception.getMessage()))));

        assertThat(run(engine, "{ now }")).endsWith("[now] RESOLVER: secret");
        assertThat(run(engine, "{ later }")).endsWith("[later] RESOLVER: secret");
        assertThat(run(engine, "{ odd }")).endsWith("[odd] OUTPUT_HOOK: secret");
        assertThat(run(engine, "{ odd(a: \"\") }")).endsWith("INPUT_HOOK: secret");
        assertThat(run(engine, "query ($a: Odd) { odd(a: $a) }", "{'a': ''}")).endsWith("INPUT_HOOK: secret");
        assertThat(run(engine, "mutation { a }")).endsWith("ROOT_RESOLVER: secret");
    }

    @Test
    void aGraphQLExceptionSpeaksForItself() {
        assertThat(Json.text(
                        engine(SDL, FAILING).execute("{ told }").join().toMap().get("errors")))
                .isEqualTo(
                        "[{'message':'Not yours.','locations':[{'line':1,'column':3}],'path':['told'],'extensions':{'code':'FORBIDDEN'}}]");
    }

    private static String secret() {
        throw new IllegalStateException("secret");
    }
}
