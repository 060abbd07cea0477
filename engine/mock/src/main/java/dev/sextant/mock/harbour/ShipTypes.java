package dev.sextant.mock.harbour;

import static dev.sextant.core.ast.TypeRef.BOOLEAN;
import static dev.sextant.core.ast.TypeRef.FLOAT;
import static dev.sextant.core.ast.TypeRef.ID;
import static dev.sextant.core.ast.TypeRef.INT;
import static dev.sextant.core.ast.TypeRef.STRING;
import static dev.sextant.core.ast.TypeRef.ref;

import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.definition.EnumBuilder;
import dev.sextant.core.definition.FieldBuilder;
import dev.sextant.core.definition.ObjectBuilder;
import dev.sextant.core.definition.SchemaBuilder;
import dev.sextant.core.schema.Resolver;
import dev.sextant.mock.harbour.ShipPosition.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** The types of ships, and the Relay connection that pages through them. */
record ShipTypes(Harbour harbour) {
    private static final int PAGE_SIZE = 10;

    /** A field that the interface declares and both kinds of ship repeat. */
    private record Shared(String name, TypeRef type, String description, Resolver<Ship> resolver) {
        <P> FieldBuilder<P> declare(BiFunction<String, TypeRef, FieldBuilder<P>> owner) {
            FieldBuilder<P> field = owner.apply(name, type).description(description);
            return name.equals("callSign") ? field.deprecated("Call signs change with the flag. Use `id`.") : field;
        }
    }

    void addTo(SchemaBuilder schema) {
        schema.interfaceType("Ship", type -> {
            type.description("A vessel in the register.").implement("Node");
            sharedFields().forEach(field -> field.declare(type::field));
        });
        schema.object("Ferry", Ship.Ferry.class, type -> {
            ship(type.description("A ship that carries people."));
            type.field("decks", INT.nonNull()).description("The decks that are open to passengers.");
            type.field("passengers", INT.nonNull()).description("How many it may carry.");
        });
        schema.object("Freighter", Ship.Freighter.class, type -> {
            ship(type.description("A ship that carries goods."));
            type.field("deadweightTons", FLOAT.nonNull()).description("The most that it can load, in tonnes.");
            type.field("cargo", STRING.nonNull()).description("What is in the hold.");
        });
        schema.object("Person", Ship.Person.class, type -> {
            type.description("Someone on board.");
            type.field("name", STRING.nonNull()).description("As on the crew list.");
        });
        EnumBuilder status = schema.enumType("Status", Status.class).description("What a ship is doing.");
        status.value("MOORED").description("At a berth.");
        status.value("AT_ANCHOR").description("Outside a port, waiting for a berth.");
        status.value("AT_SEA").description("Between ports.");
        addConnectionTo(schema);
    }

    /** Makes a field page through the ships that belong to its parent. */
    <P> FieldBuilder<P> connection(FieldBuilder<P> field, BiPredicate<P, Ship> belongs) {
        return field.argument(
                        "first",
                        INT,
                        first -> first.description("The size of the page.").defaultValue(PAGE_SIZE))
                .argument("after", STRING, after -> after.description("The `endCursor` of the page before."))
                .argument("status", ref("Status"), status -> status.description("Only the ships that are doing this."))
                .resolve((parent, context) -> {
                    Optional<Status> status = context.findArgument("status");
                    return ShipPage.of(
                            harbour.ships(),
                            ship -> belongs.test(parent, ship)
                                    && status.map(harbour.whereIs(ship).status()::equals)
                                            .orElse(true),
                            context.<Integer>findArgument("first").orElse(PAGE_SIZE),
                            context.<String>findArgument("after").orElse(null));
                });
    }

    private <S extends Ship> void ship(ObjectBuilder<S> type) {
        type.implement("Ship", "Node");
        sharedFields().forEach(field -> field.<S>declare(type::field).resolve(field.resolver()));
    }

    private List<Shared> sharedFields() {
        return List.of(
                new Shared("id", ID.nonNull(), "Unique in the whole API.", (ship, context) -> ship.id()),
                new Shared("name", STRING.nonNull(), "The name on the bow.", (ship, context) -> ship.name()),
                new Shared(
                        "flag",
                        STRING.nonNull(),
                        "The country of its register, as two letters.",
                        (ship, context) -> ship.entry().flag()),
                new Shared(
                        "captain",
                        ref("Person"),
                        "Who is in command; null while it is laid up.",
                        (ship, context) -> ship.entry().captain()),
                new Shared(
                        "tonnage",
                        INT.nonNull(),
                        "Gross tonnage, a measure of volume.",
                        (ship, context) -> ship.entry().tonnage()),
                new Shared(
                        "callSign",
                        STRING.nonNull(),
                        "Its name on the radio.",
                        (ship, context) -> ship.entry().callSign()),
                new Shared(
                        "status",
                        ref("Status").nonNull(),
                        "What it is doing.",
                        (ship, context) -> harbour.whereIs(ship).status()),
                new Shared(
                        "since",
                        ref("DateTime").nonNull(),
                        "When it last moved.",
                        (ship, context) -> harbour.whereIs(ship).since()),
                new Shared(
                        "port",
                        ref("Port"),
                        "Where it is; null at sea.",
                        (ship, context) -> harbour.whereIs(ship).port()),
                new Shared(
                        "berth",
                        INT,
                        "The number of its berth, if it is moored.",
                        (ship, context) -> harbour.whereIs(ship).berth()));
    }

    private static void addConnectionTo(SchemaBuilder schema) {
        schema.object("ShipConnection", ShipPage.class, type -> {
            type.description("One page of ships.");
            type.field("nodes", ref("Ship").nonNull().list().nonNull())
                    .description("The ships on this page.")
                    .resolve((page, context) -> page.edges().stream().map(ShipPage.Edge::node));
            type.field("edges", ref("ShipEdge").nonNull().list().nonNull())
                    .description("The same ships, each with its cursor.");
            type.field("pageInfo", ref("PageInfo").nonNull()).description("How to get the next page.");
            type.field("totalCount", INT.nonNull()).description("How many ships there are on all pages.");
        });
        schema.object("ShipEdge", ShipPage.Edge.class, type -> {
            type.description("A ship and its place in the list.");
            type.field("cursor", STRING.nonNull()).description("Pass it as `after` to go on from this ship.");
            type.field("node", ref("Ship").nonNull()).description("The ship.");
        });
        schema.object("PageInfo", ShipPage.Info.class, type -> {
            type.description("Where a page lies among the others.");
            type.field("hasPreviousPage", BOOLEAN.nonNull()).description("Whether anything comes before this page.");
            type.field("hasNextPage", BOOLEAN.nonNull()).description("Whether anything comes after this page.");
            type.field("startCursor", STRING).description("The first item's cursor; null if the page is empty.");
            type.field("endCursor", STRING).description("The last item's cursor; null if the page is empty.");
        });
    }
}
