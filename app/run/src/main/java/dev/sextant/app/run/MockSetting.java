package dev.sextant.app.run;

import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.mock.generated.DataSettings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys under {@code mock} in an environment, which shape mock data. */
public enum MockSetting {
    SEED,
    NULLS,
    DELAY,
    VALUES,
    FAILURES;

    private static final String PARENT = "mock";
    private static final long LONGEST_DELAY = 3_600_000;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As it would be typed; empty if it is not set. */
    public String textIn(Environment environment) {
        ValueTree value = treeIn(environment);
        return value.isMap() ? Json.pretty(value.value()) : value.text();
    }

    /** What is half typed stays text. */
    public Environment set(Environment environment, String text) {
        Object value;
        try {
            value = text.isBlank() ? null : Json.parse(text);
        } catch (JsonException e) {
            value = text;
        }
        return environment.with(List.of(PARENT, key()), value);
    }

    /**
     * All of an environment's settings.
     *
     * @throws ClientException naming the invalid one
     */
    public static DataSettings read(Environment environment) {
        Map<String, String> failures = new HashMap<>();
        FAILURES.object(environment)
                .forEach((field, message) -> failures.put(field, Objects.toString(message, "It failed.")));
        return new DataSettings(
                SEED.number(environment, Long.MIN_VALUE, Long.MAX_VALUE, "a whole number")
                        .longValue(),
                VALUES.object(environment),
                NULLS.number(environment, 0, 1, "a fraction from 0 to 1").doubleValue(),
                Duration.ofMillis(DELAY.number(environment, 0, LONGEST_DELAY, "whole milliseconds, up to an hour")
                        .longValue()),
                failures);
    }

    private ValueTree treeIn(Environment environment) {
        return environment.tree().get(PARENT, key());
    }

    private BigDecimal number(Environment environment, long least, long most, String expected) {
        String text = textIn(environment).strip();
        if (text.isEmpty()) {
            return BigDecimal.ZERO;
        }
        BigDecimal number = text.matches(this == NULLS ? "\\d*\\.?\\d+" : "-?\\d+") ? new BigDecimal(text) : null;
        if (number == null
                || number.compareTo(BigDecimal.valueOf(least)) < 0
                || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw error(expected);
        }
        return number;
    }

    private Map<String, @Nullable Object> object(Environment environment) {
        ValueTree value = treeIn(environment);
        if (value.isPresent() && !value.isMap()) {
            throw error("an object whose keys are coordinates, as in {\"User.email\": \"…\"}");
        }
        return value.asMap();
    }

    private ClientException error(String expected) {
        return ClientException.invalidInput("The setting " + PARENT + "." + key() + " must be " + expected + ".", "");
    }
}
