package dev.sextant.mock.harbour;

import dev.sextant.core.error.GraphQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sample's state, and the rules for changing it. Safe to share between threads. */
final class Harbour {
    record Berth(Port port, int number) {}

    record Arrival(Ship ship, Berth berth, Instant at) {}

    private final Map<Ship, ShipPosition> fleet = Register.fleet();
    private final SubmissionPublisher<Arrival> arrivals = new SubmissionPublisher<>();

    List<Port> ports() {
        return Register.PORTS;
    }

    Optional<Port> port(String code) {
        return ports().stream()
                .filter(port -> port.code().equalsIgnoreCase(code))
                .findFirst();
    }

    Port requirePort(String code) {
        return port(code)
                .orElseThrow(() -> new GraphQLException("There is no port \"%s\". The codes are %s."
                        .formatted(code, ports().stream().map(Port::code).collect(Collectors.joining(", ")))));
    }

    synchronized List<Ship> ships() {
        return List.copyOf(fleet.keySet());
    }

    Optional<Ship> ship(String id) {
        return ships().stream().filter(ship -> ship.id().equals(id)).findFirst();
    }

    synchronized ShipPosition whereIs(Ship ship) {
        return Objects.requireNonNull(fleet.get(ship));
    }

    List<Berth> berths(Port port) {
        return IntStream.rangeClosed(1, port.berthCount())
                .mapToObj(number -> new Berth(port, number))
                .toList();
    }

    synchronized Optional<Ship> shipAt(Berth berth) {
        return ships().stream()
                .filter(ship -> berth.port().equals(whereIs(ship).port())
                        && Objects.equals(whereIs(ship).berth(), berth.number()))
                .findFirst();
    }

    /** Moors a ship, at the lowest free berth unless one is named, and tells those who wait for arrivals. */
    synchronized Arrival book(String shipId, String portCode, @Nullable Integer number, @Nullable Instant at) {
        Ship ship = requireShip(shipId);
        Port port = requirePort(portCode);
        Berth berth = number == null ? firstFree(port) : requireFree(new Berth(port, number));
        var arrival = new Arrival(ship, berth, at == null ? now() : at);
        fleet.put(ship, new ShipPosition(port, berth.number(), arrival.at()));
        // Not submit, which would let one subscriber that does not read hold up the whole harbour.
        arrivals.offer(arrival, null);
        return arrival;
    }

    synchronized Ship castOff(String shipId) {
        Ship ship = requireShip(shipId);
        if (whereIs(ship).port() == null) {
            throw new GraphQLException(ship.name() + " is at sea already.");
        }
        fleet.put(ship, new ShipPosition(null, null, now()));
        return ship;
    }

    Flow.Publisher<Arrival> arrivals() {
        return arrivals;
    }

    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }

    private Ship requireShip(String id) {
        return ship(id).orElseThrow(() ->
                new GraphQLException("There is no ship \"" + id + "\". Ask { ships { nodes { id } } } for the IDs."));
    }

    private Berth firstFree(Port port) {
        return berths(port).stream()
                .filter(berth -> shipAt(berth).isEmpty())
                .findFirst()
                .orElseThrow(() -> new GraphQLException(port.name() + " has no free berth."));
    }

    private Berth requireFree(Berth berth) {
        Port port = berth.port();
        if (berth.number() < 1 || berth.number() > port.berthCount()) {
            throw new GraphQLException(
                    "The berths of " + port.name() + " are numbered 1 to " + port.berthCount() + ".");
        }
        shipAt(berth).ifPresent(other -> {
            throw new GraphQLException(
                    "Berth " + berth.number() + " in " + port.name() + " is taken by " + other.name() + ".");
        });
        return berth;
    }
}
