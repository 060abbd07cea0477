package dev.sextant.example;

import dev.sextant.client.schema.SchemaLoader;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.core.schema.Schema;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.Stream;

/** The server's side, which both engines call. */
public final class Office {
    static final Path SDL = Path.of("src/main/graphql/schema.graphql");

    private static final List<Ship> SHIPS = List.of(new Ship("1", "Eider"), new Ship("2", "Petrel"));

    /** A ship. */
    public record Ship(String id, String name) {
        /** Only the first answers. */
        public String position() {
            if (!id.equals("1")) {
                throw new GraphQLException(name + " is out of reach.");
            }
            return "60N 5E";
        }
    }

    /** A port. */
    public record Port(String name) {}

    /** A booking. */
    public record Booking(Ship ship, LocalDate day, String note) {}

    private Office() {}

    /** With resolvers for Sextant's engine. */
    static Schema schema() {
        return SchemaLoader.load(SDL)
                .schema()
                .wire(wiring -> wiring.scalar("Date", ScalarCoercion.ofString(LocalDate::parse, LocalDate::toString))
                        .resolve(
                                "Query.ships",
                                (root, field) ->
                                        ships((Integer) field.arguments().get("limit")))
                        .resolve("Query.search", (root, field) -> search(field.argument("text")))
                        .resolve("Mutation.book", (root, field) -> book(field.argument("input")))
                        .subscribe("Subscription.departures", (root, field) -> departures(field.argument("from")))
                        .typeResolver("Hit", (hit, field) -> hit.getClass().getSimpleName()));
    }

    static List<Ship> ships(Integer limit) {
        return SHIPS.stream()
                .limit(Objects.requireNonNullElse(limit, SHIPS.size()))
                .toList();
    }

    static List<Object> search(String text) {
        return Stream.<Object>concat(
                        SHIPS.stream().filter(ship -> ship.name().contains(text)),
                        Stream.of(new Port("Bergen"), new Port("Oslo"))
                                .filter(port -> port.name().contains(text)))
                .toList();
    }

    static Booking book(Map<String, Object> input) {
        LocalDate day = (LocalDate) input.get("day");
        String usual = "Have a good " + day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ".";
        Ship ship = SHIPS.stream()
                .filter(each -> each.id().equals(input.get("shipId")))
                .findFirst()
                .orElseThrow();
        return new Booking(ship, day, (String) input.getOrDefault("note", usual));
    }

    static Flow.Publisher<Object> departures(LocalDate from) {
        return subscriber -> {
            try (var days = new SubmissionPublisher<Object>()) {
                days.subscribe(subscriber);
                days.submit(from);
                days.submit(from.plusDays(3));
            }
        };
    }
}
