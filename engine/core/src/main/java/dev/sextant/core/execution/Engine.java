package dev.sextant.core.execution;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/** Validates and executes requests against one schema. Immutable, and safe to share between threads. */
public final class Engine {
    /** The {@code code} extension of the error with which an execution fails when its result is too large or too deep. */
    public static final String LIMIT_EXCEEDED = "LIMIT_EXCEEDED";

    private final Schema schema;
    private final long valueLimit;

    private Engine(Schema schema, long valueLimit) {
        this.schema = schema;
        this.valueLimit = valueLimit;
    }

    /** An engine for a schema, with no limit on the size of results. */
    public static Engine of(Schema schema) {
        return new Engine(schema, Long.MAX_VALUE);
    }

    /** This engine with a limit on the fields and list items in one result. */
    public Engine withValueLimit(long limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("The limit must be at least 1, not " + limit + ".");
        }
        return new Engine(schema, limit);
    }

    /** Executes a text with one query or mutation that needs no variables. */
    public CompletableFuture<ExecutionResult> execute(String text) {
        return execute(ExecutionRequest.of(text));
    }

    /**
     * Executes a query or mutation. Resolvers are called on this thread, and after one that answers later, on the thread
     * that it answers on. Cancelling the future stops further fields from being resolved.
     *
     * @return the result, with any errors in the request or in resolvers; it fails with a {@link GraphQLException} only for {@link #LIMIT_EXCEEDED}
     */
    public CompletableFuture<ExecutionResult> execute(ExecutionRequest request) {
        Result<Operation> prepared = Operation.prepare(schema, request);
        if (!prepared.isSuccess()) {
            return refusal(prepared.errors());
        }
        Operation operation = prepared.orThrow();
        if (operation.kind() == OperationKind.SUBSCRIPTION) {
            return refusal(List.of(Errors.at(
                    "A subscription has many results. Subscribe to it instead of executing it.", operation.node())));
        }
        return new Execution(operation, valueLimit).run(operation.root());
    }

    /**
     * The results of a subscription, one for each event and in their order; for a query, a mutation or a refused request,
     * the one result. Each subscriber starts the operation anew. Events are asked for only as the subscriber asks for
     * results, and cancelling cancels the event source. If that fails, the last result has its errors.
     */
    public Flow.Publisher<ExecutionResult> subscribe(ExecutionRequest request) {
        return subscriber -> {
            Result<Operation> prepared = Operation.prepare(schema, request);
            if (!prepared.isSuccess()) {
                ResultStream.single(subscriber, () -> refusal(prepared.errors()));
                return;
            }
            Operation operation = prepared.orThrow();
            if (operation.kind() != OperationKind.SUBSCRIPTION) {
                ResultStream.single(subscriber, () -> new Execution(operation, valueLimit).run(operation.root()));
                return;
            }
            Result<Flow.Publisher<?>> events = operation.events();
            if (events.isSuccess()) {
                ResultStream.mapping(
                        subscriber,
                        events.orThrow(),
                        event -> new Execution(operation, valueLimit).run(event),
                        failure -> refusal(operation.streamErrors(failure)));
            } else {
                ResultStream.single(subscriber, () -> refusal(events.errors()));
            }
        };
    }

    private static CompletableFuture<ExecutionResult> refusal(List<GraphQLError> errors) {
        return CompletableFuture.completedFuture(new ExecutionResult(false, null, errors));
    }
}
