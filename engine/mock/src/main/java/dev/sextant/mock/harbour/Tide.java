package dev.sextant.mock.harbour;

import java.time.Duration;
import java.time.Instant;

/** A reading of a port's tide gauge. Time is sped up, so that there is something to watch. */
record Tide(Port port, Instant at, double metres, boolean rising) {
    private static final Duration BETWEEN_READINGS = Duration.ofMinutes(20);
    private static final Duration FROM_LOW_TO_LOW = Duration.ofMinutes(745);

    /** The reading of a number, counted from 0 at low water. */
    static Tide reading(Port port, Instant lowWater, long number) {
        Duration passed = BETWEEN_READINGS.multipliedBy(number);
        double phase = 2 * Math.PI * passed.toMinutes() / FROM_LOW_TO_LOW.toMinutes();
        double metres = port.tidalRange() * (1 - Math.cos(phase)) / 2;
        return new Tide(port, lowWater.plus(passed), Math.round(metres * 100) / 100.0, Math.sin(phase) >= 0);
    }
}
