package dev.sextant.mock.generated;

import dev.sextant.client.Adapter;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.schema.FieldContext;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.internal.Ticker;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs any schema without a server, on mock data. */
public final class GeneratedData {
    private static final int MAX_VALUES = 1_000_000;
    private static final Duration BETWEEN_EVENTS = Duration.ofMillis(500);

    /** A root object, whose fields wait for the delay to pass. */
    private record Delayed(MockObject root, CompletableFuture<?> passed) {}

    private GeneratedData() {}

    /** As {@link #adapter(Schema, DataSettings)}, with no settings but the seed. */
    public static Adapter adapter(Schema schema, long seed) {
        return adapter(schema, DataSettings.seeded(seed));
    }

    /**
     * An adapter that answers with values that suit the fields' names and types. It keeps no state: an object's values
     * follow from its id and the seed. A result of more than a million values is refused.
     *
     * @throws ClientException if the settings do not fit the schema
     */
    public static Adapter adapter(Schema schema, DataSettings settings) {
        Overrides overrides = new Overrides(schema, settings);
        Generator generator = new Generator(schema, settings, overrides);
        Duration period = Collections.max(List.of(BETWEEN_EVENTS, settings.delay()));
        Schema wired =
                schema.wire(wiring -> wiring.root((kind, context) -> delayed(generator.root(kind, 0), settings.delay()))
                        .defaultResolver((parent, context) -> resolve(generator, parent, context))
                        .defaultTypeResolver(
                                (value, context) -> ((MockObject) value).type().name())
                        .defaultEventSource(
                                (root, context) -> new Ticker(period, number -> event(generator, number, context))));
        Adapter engine = Adapters.embedded(Engine.of(wired).withValueLimit(MAX_VALUES));
        return (request, listener) -> {
            double values = ResultSizeEstimate.of(request, schema, overrides);
            return values > MAX_VALUES ? refuse(values, listener) : engine.send(request, listener);
        };
    }

    private static Object delayed(MockObject root, Duration delay) {
        return delay.isZero()
                ? root
                : new Delayed(
                        root,
                        new CompletableFuture<>().completeOnTimeout(root, delay.toMillis(), TimeUnit.MILLISECONDS));
    }

    private static @Nullable Object resolve(Generator generator, Object parent, FieldContext context) {
        return parent instanceof Delayed delayed
                ? delayed.passed()
                        .thenApplyAsync(any -> Optional.ofNullable(resolve(generator, delayed.root(), context)))
                : generator.value((MockObject) parent, context.field(), context.arguments());
    }

    /** A future, so that a field which fails does so in the response. */
    @SuppressWarnings("FutureReturnValueIgnored") // The engine waits for it.
    private static Object event(Generator generator, long number, FieldContext context) {
        return CompletableFuture.completedFuture(generator.root(OperationKind.SUBSCRIPTION, number))
                .thenApply(root -> Optional.ofNullable(resolve(generator, root, context)));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Only the listener needs to be notified.
    private static Call refuse(double values, Consumer<ResponseEvent> listener) {
        String message = String.format(
                Locale.ROOT,
                "The result would have at least %,d values, and the limit is %,d.",
                (long) values,
                MAX_VALUES);
        var failure =
                new ClientException(ClientException.Kind.TOO_LARGE, message, "Ask for shorter lists, or select less.");
        CompletableFuture.runAsync(() -> listener.accept(new ResponseEvent.Failed(failure)));
        return () -> {};
    }
}
