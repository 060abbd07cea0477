package dev.sextant.core.execution;

import static dev.sextant.core.execution.Outcomes.FAILED;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.execution.Outcomes.Pending;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ExceptionHandler.Site;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Produces one result: resolves fields, completes their values and gathers the errors. Most methods return {@linkplain Outcomes outcomes}. */
final class Execution {
    private final Operation operation;
    private final Wiring wiring;
    private final long valueLimit;
    private final AtomicLong values = new AtomicLong();
    private final Queue<GraphQLError> errors = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<ExecutionResult> result = new CompletableFuture<>();

    Execution(Operation operation, long valueLimit) {
        this.operation = operation;
        this.wiring = operation.schema().wiring();
        this.valueLimit = valueLimit;
    }

    @SuppressWarnings({"unchecked", "FutureReturnValueIgnored"
    }) // The root's outcome is a ResultObject; the result takes any failure.
    CompletableFuture<ExecutionResult> run(Object root) {
        CompletableFuture.completedFuture(root)
                .thenCompose(parent -> Outcomes.toFuture(
                        operation.kind() == OperationKind.MUTATION
                                ? serially(parent, new Object[operation.plan().size()], 0)
                                : fields(operation.plan(), parent, null)))
                .thenApply(data -> result.complete(new ExecutionResult(
                        true, data == FAILED ? null : (Map<String, @Nullable Object>) data, List.copyOf(errors))))
                .exceptionally(result::completeExceptionally);
        return result;
    }

    /** A mutation's root fields, each finished before the next starts. Once the data is lost to a null, the rest do not run. */
    private Object serially(Object root, @Nullable Object[] done, int from) {
        for (int i = from; i < done.length; i++) {
            Object outcome = field(new FieldCall(operation, operation.plan().field(i), null), root);
            if (outcome instanceof Pending pending && !pending.future().isDone()) {
                int index = i;
                return new Pending(pending.future().thenCompose(value -> {
                    done[index] = value;
                    return Outcomes.toFuture(value == FAILED ? FAILED : serially(root, done, index + 1));
                }));
            }
            done[i] = Outcomes.toFuture(outcome).join();
            if (done[i] == FAILED) {
                return FAILED;
            }
        }
        return operation.plan().objectOf(done);
    }

    /** ExecuteCollectedFields in the specification. */
    private Object fields(ObjectPlan plan, Object parent, @Nullable Place place) {
        if (!admit(plan.size())) {
            return FAILED;
        }
        @Nullable Object[] outcomes = new Object[plan.size()];
        for (int i = 0; i < outcomes.length; i++) {
            outcomes[i] = field(new FieldCall(operation, plan.field(i), place), parent);
        }
        return Outcomes.combine(outcomes, plan::objectOf);
    }

    /** ExecuteField in the specification. */
    private @Nullable Object field(FieldCall call, Object parent) {
        if (result.isDone()) {
            return FAILED;
        }
        Shape shape = call.plan().shape();
        Object value;
        try {
            call.plan().requireArguments();
            value = call.plan().resolver().resolve(parent, call);
        } catch (Exception e) {
            return Outcomes.settle(fail(e, Site.RESOLVER, call), shape);
        }
        return complete(value, shape, call);
    }

    /** CompleteValue in the specification. */
    private @Nullable Object complete(@Nullable Object value, Shape shape, Place place) {
        if (value == null) {
            return shape.required()
                    ? fail(subject(place) + " cannot be null, but its resolver gave null.", place)
                    : null;
        }
        if (value instanceof Optional<?> optional) {
            return complete(optional.orElse(null), shape, place);
        }
        if (!isPlain(value) && value instanceof CompletionStage<?> stage) {
            return completeLater(stage, shape, place);
        }
        Shape item = shape.item();
        ScalarCoercion<Object> leaf = shape.leaf();
        Object outcome = leaf != null
                ? leaf(value, leaf, place)
                : item != null ? list(value, item, place) : object(value, shape.named(), place);
        return Outcomes.settle(outcome, shape);
    }

    /** To learn that a value lacks an interface, the JVM searches all that it has. These classes spare most values that. */
    private static boolean isPlain(Object value) {
        return value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Double
                || value instanceof SchemaElement;
    }

    private Pending completeLater(CompletionStage<?> stage, Shape shape, Place place) {
        return new Pending(stage.handle((later, failure) -> failure == null
                        ? complete(later, shape, place)
                        : Outcomes.settle(fail(failure, Site.RESOLVER, place), shape))
                .thenCompose(Outcomes::toFuture)
                .toCompletableFuture());
    }

    private Object leaf(Object value, ScalarCoercion<Object> coercion, Place place) {
        try {
            return Objects.requireNonNull(coercion.serialize(value), "A scalar's hook returned null.");
        } catch (RuntimeException e) {
            GraphQLError reason = wiring.errorsFor(e, Site.OUTPUT_HOOK).get(0);
            String lead = subject(place) + " got a value that does not fit \""
                    + place.call().field().type().named() + "\". ";
            return fail(
                    e instanceof GraphQLException
                            ? new GraphQLError(lead + reason.message(), List.of(), List.of(), reason.extensions())
                            : reason,
                    place);
        }
    }

    private Object list(Object value, Shape item, Place place) {
        List<@Nullable Object> items = new ArrayList<>();
        try {
            if (!Lists.drain(value, items, () -> admit(1))) {
                return fail(subject(place) + " is a list, but its resolver gave something else.", place);
            }
        } catch (RuntimeException e) {
            return fail(e, Site.RESOLVER, place);
        }
        @Nullable Object[] outcomes = items.toArray();
        for (int i = 0; i < outcomes.length; i++) {
            outcomes[i] = complete(outcomes[i], item, new Place.Item(place, i, place.call()));
        }
        return Outcomes.combine(outcomes, done -> Collections.unmodifiableList(Arrays.asList(done)));
    }

    private Object object(Object value, NamedType type, Place place) {
        FieldCall call = place.call();
        if (call.depth() >= Parser.MAX_DEPTH) {
            return exceed("The result is nested more than " + Parser.MAX_DEPTH + " levels deep, which is the limit.");
        }
        ObjectPlan plan;
        try {
            plan = call.plan().planFor(type instanceof ObjectType object ? object : concreteType(value, type, call));
        } catch (Exception e) {
            return fail(e, Site.RESOLVER, place);
        }
        return fields(plan, value, place);
    }

    /** ResolveAbstractType in the specification. */
    private ObjectType concreteType(Object value, NamedType type, FieldCall call) throws Exception {
        if (type instanceof CompositeType wider) {
            String name = wiring.typeResolver(wider).typeOf(value, call);
            if (name != null && operation.schema().type(name) instanceof ObjectType object && wider.includes(object)) {
                return object;
            }
        }
        throw new GraphQLException(
                subject(call) + " got a value that is of none of the object types of \"" + type + "\".");
    }

    /** Counts values, and tells whether to go on: not past the limit, and not once the result is cancelled. */
    private boolean admit(int count) {
        if (valueLimit != Long.MAX_VALUE && values.addAndGet(count) > valueLimit && !result.isDone()) {
            exceed(String.format(
                    Locale.ROOT, "The result has more than %,d values, which is the limit. Select less.", valueLimit));
        }
        return !result.isDone();
    }

    private Object exceed(String message) {
        result.completeExceptionally(
                new GraphQLException(GraphQLError.of(message).withExtension("code", Engine.LIMIT_EXCEEDED)));
        return FAILED;
    }

    private Object fail(Throwable exception, Site site, Place place) {
        if (exception instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        wiring.errorsFor(exception, site).forEach(error -> fail(error, place));
        return FAILED;
    }

    private Object fail(String message, Place place) {
        return fail(GraphQLError.of(message), place);
    }

    private Object fail(GraphQLError error, Place place) {
        errors.add(Errors.located(error, place.call().selections(), place.toPath()));
        return FAILED;
    }

    private static String subject(Place place) {
        return (place instanceof Place.Item ? "An item of \"" : "Field \"")
                + place.call().field() + "\"";
    }
}
