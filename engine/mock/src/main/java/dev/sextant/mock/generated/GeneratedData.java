package dev.sextant.mock.generated;

import dev.sextant.client.Adapter;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.schema.FieldContext;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.generated.Generator.Made;
import dev.sextant.mock.internal.Ticker;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** Runs any schema without a server. */
public final class GeneratedData {
    private static final int MAX_VALUES = 1_000_000;
    private static final Duration BETWEEN_EVENTS = Duration.ofMillis(500);

    private GeneratedData() {}

    /**
     * An adapter that answers with values of the right types, the same for the same seed. Lists obey {@code first},
     * {@code last} and {@code limit}, subscriptions tick, and a result of more than a million values is refused.
     */
    public static Adapter adapter(Schema schema, long seed) {
        Dice dice = new Dice(seed);
        Schema wired = schema.wire(wiring -> wiring.root((kind, context) -> root(kind, dice))
                .defaultResolver((parent, context) -> Generator.field((Made) parent, context))
                .defaultTypeResolver((value, context) -> ((Made) value).typeName())
                .defaultEventSource(
                        (root, context) -> new Ticker(BETWEEN_EVENTS, number -> event(dice.derive(number), context))));
        return Adapters.embedded(Engine.of(wired).withValueLimit(MAX_VALUES));
    }

    private static Optional<Object> event(Dice dice, FieldContext context) {
        return Optional.ofNullable(Generator.field(root(OperationKind.SUBSCRIPTION, dice), context));
    }

    private static Made root(OperationKind kind, Dice dice) {
        return new Made(kind.defaultTypeName(), dice, OptionalInt.empty());
    }
}
