package dev.sextant.mock.generated;

import dev.sextant.client.json.Json;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.FieldContext;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Type;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the value of one field. An object is only a promise of more: its fields are made when they are selected. */
final class Generator {
    private static final List<String> SIZE_ARGUMENTS = List.of("first", "last", "limit");

    /**
     * A generated object.
     *
     * @param typeName its object type
     * @param dice what its fields derive from
     * @param pageSize the size that its field was asked for, which a connection passes on to its lists
     */
    record Made(String typeName, Dice dice, OptionalInt pageSize) {}

    private Generator() {}

    static @Nullable Object field(Made parent, FieldContext context) {
        Dice dice = parent.dice().derive(context.field().name().hashCode());
        if (!context.arguments().isEmpty()) {
            dice = dice.derive(Json.write(new TreeMap<>(context.arguments())).hashCode());
        }
        Type type = context.field().type();
        OptionalInt size = sizeAskedFor(context);
        boolean inherits = size.isEmpty() && type.nullable() instanceof ListType;
        return value(type, dice, inherits ? parent.pageSize() : size);
    }

    private static @Nullable Object value(Type wrapped, Dice dice, OptionalInt size) {
        Type type = wrapped.nullable();
        if (type instanceof ListType list) {
            // Lazy, so that a size past the limit costs no more than the limit.
            Iterable<@Nullable Object> items = () -> IntStream.range(0, size.orElse(2 + dice.below(2)))
                    .<@Nullable Object>mapToObj(index -> value(list.item(), dice.derive(index), OptionalInt.empty()))
                    .iterator();
            return items;
        }
        if (type instanceof CompositeType composite) {
            List<ObjectType> possible = composite.possibleTypes();
            return possible.isEmpty() ? null : new Made(dice.pick(possible).name(), dice, size);
        }
        if (type instanceof EnumType choices) {
            return choices.values().isEmpty()
                    ? null
                    : dice.pick(choices.values()).name();
        }
        return Scalars.of(type.named().name(), dice);
    }

    private static OptionalInt sizeAskedFor(FieldContext context) {
        OptionalInt smallest = OptionalInt.empty();
        for (String name : SIZE_ARGUMENTS) {
            if (context.arguments().get(name) instanceof Number number) {
                int size = (int) number.doubleValue();
                if (size < 0) {
                    throw new GraphQLException("The argument \"" + name + "\" cannot be negative.");
                }
                smallest = OptionalInt.of(Math.min(size, smallest.orElse(size)));
            }
        }
        return smallest;
    }
}
