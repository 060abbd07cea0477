package dev.sextant.mock.harbour;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A ship as it was built and registered. Where it is now is the {@link Harbour}'s business. */
sealed interface Ship {
    Entry entry();

    default String name() {
        return entry().name();
    }

    default String id() {
        return "ship-" + name().toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    record Entry(String name, String flag, @Nullable Person captain, int tonnage, String callSign) {}

    record Person(String name) {}

    record Ferry(Entry entry, int decks, int passengers) implements Ship {}

    record Freighter(Entry entry, double deadweightTons, String cargo) implements Ship {}
}
