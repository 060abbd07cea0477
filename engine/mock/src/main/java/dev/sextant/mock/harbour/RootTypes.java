package dev.sextant.mock.harbour;

import static dev.sextant.core.ast.TypeRef.ID;
import static dev.sextant.core.ast.TypeRef.INT;
import static dev.sextant.core.ast.TypeRef.STRING;
import static dev.sextant.core.ast.TypeRef.ref;

import dev.sextant.core.definition.ObjectBuilder;
import dev.sextant.core.definition.SchemaBuilder;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.mock.internal.Ticker;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where operations start, and the types that belong to neither ports nor ships. */
record RootTypes(Harbour harbour) {
    void addTo(SchemaBuilder schema) {
        schema.query(this::query);
        schema.mutation(this::mutation);
        schema.subscription(this::subscription);
        schema.interfaceType("Node", type -> {
            type.description("Anything that `Query.node` can find by its ID.");
            type.field("id", ID.nonNull()).description("Unique in the whole API.");
        });
        schema.union("Hit", "Port", "Ferry", "Freighter").description("What a search can find.");
        schema.input("BookingInput", type -> {
            type.description("Which ship is to moor, and where.");
            type.field("shipId", ID.nonNull()).description("The ship's ID, such as `ship-osprey`.");
            type.field("portCode", ID.nonNull()).description("The port's code, such as `BGO`.");
            type.field("berth", INT).description("The berth's number; by default the lowest that is free.");
            type.field("at", ref("DateTime")).description("The time to put in the log; by default now.");
        });
        schema.scalar("DateTime", ScalarCoercion.ofString(RootTypes::parseTime, Instant::toString))
                .description("A moment, such as `2025-06-01T05:30:00Z`. Any offset goes in; UTC comes out.")
                .specifiedBy("https://www.rfc-editor.org/rfc/rfc3339");
    }

    private void query(ObjectBuilder<Object> type) {
        type.description("What there is to know about the harbour.");
        type.field("ports", ref("Port").nonNull().list().nonNull())
                .description("Every port.")
                .resolve((root, context) -> harbour.ports());
        type.field("port", ref("Port"))
                .description("The port with a code, or null.")
                .argument("code", ID.nonNull(), code -> code.description("`BGO`, `ORK`, `LIS` or `THO`."))
                .resolve((root, context) -> harbour.port(context.argument("code")));
        new ShipTypes(harbour)
                .connection(type.field("ships", ref("ShipConnection").nonNull()), (root, ship) -> true)
                .description("Every ship in the register, by name.");
        type.field("search", ref("Hit").nonNull().list().nonNull())
                .description("The ports and ships with some text in their name.")
                .argument("text", STRING.nonNull(), text -> text.description("Case does not matter."))
                .resolve((root, context) -> search(context.argument("text")));
        type.field("node", ref("Node"))
                .description("The port or ship with an ID, or null.")
                .argument("id", ID.nonNull(), id -> id.description("Such as `port-BGO` or `ship-eider`."))
                .resolve((root, context) -> node(context.argument("id")));
    }

    private void mutation(ObjectBuilder<Object> type) {
        type.description("Orders for ships. Their effect lasts until the sample is opened again.");
        type.field("bookBerth", ref("Arrival").nonNull())
                .description("Moors a ship, wherever it was, and announces it to `Subscription.arrivals`.")
                .argument("input", ref("BookingInput").nonNull())
                .resolve((root, context) -> book(context.argument("input")));
        type.field("castOff", ref("Ship").nonNull())
                .description("Sends a ship to sea, which frees its berth.")
                .argument("shipId", ID.nonNull())
                .resolve((root, context) -> harbour.castOff(context.argument("shipId")));
    }

    private void subscription(ObjectBuilder<Object> type) {
        type.description("What happens in the harbour, as it happens.");
        type.field("arrivals", ref("Arrival").nonNull())
                .description("Each ship that `Mutation.bookBerth` brings in.")
                .subscribe((root, context) -> harbour.arrivals());
        type.field("tide", ref("Tide").nonNull())
                .description("A port's tide gauge, starting at low water. Each second brings the next twenty minutes.")
                .argument(
                        "port",
                        ID.nonNull(),
                        port -> port.description("The port's code.").defaultValue("BGO"))
                .subscribe((root, context) -> {
                    Port port = harbour.requirePort(context.argument("port"));
                    Instant lowWater = Harbour.now();
                    return new Ticker(Duration.ofSeconds(1), number -> Tide.reading(port, lowWater, number));
                });
    }

    private List<Object> search(String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return Stream.<Object>concat(
                        harbour.ports().stream()
                                .filter(port ->
                                        port.name().toLowerCase(Locale.ROOT).contains(wanted)),
                        harbour.ships().stream()
                                .filter(ship ->
                                        ship.name().toLowerCase(Locale.ROOT).contains(wanted)))
                .toList();
    }

    private Optional<?> node(String id) {
        Optional<Port> port =
                harbour.ports().stream().filter(each -> each.id().equals(id)).findFirst();
        return port.isPresent() ? port : harbour.ship(id);
    }

    private Harbour.Arrival book(Map<String, Object> input) {
        return harbour.book(
                String.valueOf(input.get("shipId")),
                String.valueOf(input.get("portCode")),
                (Integer) input.get("berth"),
                (Instant) input.get("at"));
    }

    private static Instant parseTime(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw new GraphQLException("Write it as in \"2025-06-01T05:30:00Z\".");
        }
    }
}
