package dev.sextant.mock.generated;

import dev.sextant.core.schema.ObjectType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A generated object. Its fields are generated lazily, when they are selected.
 *
 * @param dice what its fields derive from
 * @param settled values that are ready, by their fields' names; one may be an empty {@code Optional}, for null
 * @param given plain values to show where a field of that name can hold them
 * @param handsOn whether it gives those to the objects in it too, as a mutation's payload does
 */
record MockObject(
        ObjectType type,
        SeededRandom dice,
        Map<String, Object> settled,
        Map<String, @Nullable Object> given,
        boolean handsOn) {
    static MockObject of(ObjectType type, SeededRandom dice, Map<String, Object> settled) {
        return new MockObject(type, dice, settled, Map.of(), false);
    }
}
