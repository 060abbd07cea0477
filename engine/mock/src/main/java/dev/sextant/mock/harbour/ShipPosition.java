package dev.sextant.mock.harbour;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where a ship is, and since when. At sea it has no port, and only when moored has it a berth. */
record ShipPosition(@Nullable Port port, @Nullable Integer berth, Instant since) {
    enum Status {
        MOORED,
        AT_ANCHOR,
        AT_SEA
    }

    Status status() {
        return port == null ? Status.AT_SEA : berth == null ? Status.AT_ANCHOR : Status.MOORED;
    }
}
