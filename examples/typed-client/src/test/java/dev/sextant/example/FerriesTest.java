package dev.sextant.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.example.ferries.Booking;
import com.example.ferries.BookingInput;
import com.example.ferries.FerriesContext;
import com.example.ferries.Port;
import com.example.ferries.Query;
import com.example.ferries.Ship;
import com.example.ferries.Subscription;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.typed.Reply;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated client, on graphql-java over the network and on Sextant's engine in this process. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class FerriesTest {
    private static final LocalDate MONDAY = LocalDate.of(2030, 6, 3);

    @Parameter
    boolean overTheNetwork;

    private final VertxServer server = new VertxServer();
    private FerriesContext ferries;

    @BeforeEach
    void connect() {
        ferries =
                FerriesContext.of(overTheNetwork ? Adapters.http(server.start()) : Adapters.embedded(Office.schema()));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aQueryWithAUnion() {
        Query result = ferries.query(q -> q.ships(ship -> ship.limit(1))
                .search("e", hit -> hit.onShip(ship -> ship.id()).onPort(port -> port.name())));

        assertEquals(List.of("Eider"), result.ships().stream().map(Ship::name).toList());
        assertEquals(result.ships().get(0), result.search().get(0));
        assertEquals("Bergen", ((Port) result.search().get(2)).name());
    }

    @Test
    void aMutationWithADateAndAFieldThatIsAbsentOrNull() {
        BookingInput.Builder input = BookingInput.builder().shipId("1").day(MONDAY);

        Booking usual = ferries.mutation(m -> m.book(input.build(), b -> b.day().note()))
                .book();
        Booking silent = ferries.mutationAsync(m -> m.book(input.note(null).build(), b -> b.note()))
                .join()
                .book();

        assertEquals(MONDAY, usual.day());
        assertEquals("Have a good Monday.", usual.note());
        assertNull(silent.note());
    }

    @Test
    void aSubscription() {
        try (Stream<Subscription> events = ferries.subscription(s -> s.departures(MONDAY))) {
            assertEquals(
                    List.of(MONDAY, MONDAY.plusDays(3)),
                    events.map(Subscription::departures).toList());
        }
    }

    @Test
    void partialDataWithErrors() {
        Reply<Query> reply =
                ferries.prepareQuery(q -> q.ships(ship -> ship.position())).execute();

        List<Ship> ships = reply.data().orElseThrow().ships();
        assertEquals("60N 5E", ships.get(0).position());
        assertNull(ships.get(1).position());
        assertEquals(1, reply.errors().size());
        assertEquals("[ships, 1, position]", reply.errors().get(0).path().toString());
    }
}
