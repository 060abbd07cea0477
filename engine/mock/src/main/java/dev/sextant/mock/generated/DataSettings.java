package dev.sextant.mock.generated;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings for mock data.
 *
 * @param seed the same seed gives the same data
 * @param values by coordinate, such as {@code User.name}, or by the name of a scalar or an enum. A list where one value
 *     belongs holds the choices. A map for an object sets those of its fields
 * @param nulls the share of nullable fields that are null, from 0 to 1
 * @param delay how long a response takes, and the least time between the events of a subscription
 * @param failures for each field that always fails, by its coordinate, the error's message
 */
public record DataSettings(
        long seed, Map<String, @Nullable Object> values, double nulls, Duration delay, Map<String, String> failures) {
    /**
     * Copies the maps.
     *
     * @throws IllegalArgumentException if the share or the delay is out of range
     */
    public DataSettings {
        if (!(nulls >= 0 && nulls <= 1) || delay.isNegative()) {
            throw new IllegalArgumentException("The share of nulls must be from 0 to 1, and the delay not negative.");
        }
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        failures = Map.copyOf(failures);
    }

    /** No nulls, no delay and no failures. */
    public static DataSettings seeded(long seed) {
        return new DataSettings(seed, Map.of(), 0, Duration.ZERO, Map.of());
    }

    /** These settings with another seed. */
    public DataSettings withSeed(long other) {
        return new DataSettings(other, values, nulls, delay, failures);
    }
}
