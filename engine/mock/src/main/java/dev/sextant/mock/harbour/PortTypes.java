package dev.sextant.mock.harbour;

import static dev.sextant.core.ast.TypeRef.BOOLEAN;
import static dev.sextant.core.ast.TypeRef.FLOAT;
import static dev.sextant.core.ast.TypeRef.ID;
import static dev.sextant.core.ast.TypeRef.INT;
import static dev.sextant.core.ast.TypeRef.STRING;
import static dev.sextant.core.ast.TypeRef.ref;

import dev.sextant.core.definition.ObjectBuilder;
import dev.sextant.core.definition.SchemaBuilder;
import dev.sextant.mock.harbour.Harbour.Arrival;
import dev.sextant.mock.harbour.Harbour.Berth;

/** The types of ports and of what happens in them. A field without a resolver reads its record's component. */
record PortTypes(Harbour harbour) {
    void addTo(SchemaBuilder schema) {
        schema.object("Port", Port.class, this::port);
        schema.object("Berth", Berth.class, type -> {
            type.description("Room for one ship at the quay.");
            type.field("number", INT.nonNull()).description("Counted from 1 in each port.");
            type.field("port", ref("Port").nonNull()).description("The port that it lies in.");
            type.field("ship", ref("Ship"))
                    .description("The ship that is moored here; null if the berth is free.")
                    .resolve((berth, context) -> harbour.shipAt(berth));
        });
        schema.object("Arrival", Arrival.class, type -> {
            type.description("An entry in the harbour's log: a ship has moored.");
            type.field("ship", ref("Ship").nonNull()).description("Who came in.");
            type.field("berth", ref("Berth").nonNull()).description("Where it moored.");
            type.field("at", ref("DateTime").nonNull()).description("When the lines were made fast.");
        });
        schema.object("Tide", Tide.class, type -> {
            type.description("One reading of a tide gauge.");
            type.field("port", ref("Port").nonNull()).description("Where the gauge stands.");
            type.field("at", ref("DateTime").nonNull()).description("When it was read.");
            type.field("metres", FLOAT.nonNull()).description("The height above low water.");
            type.field("rising", BOOLEAN.nonNull()).description("True on the flood, false on the ebb.");
        });
    }

    private void port(ObjectBuilder<Port> type) {
        type.description("A place to moor.").implement("Node");
        type.field("id", ID.nonNull()).description("Unique in the whole API.").resolve((port, context) -> port.id());
        type.field("code", ID.nonNull()).description("Three letters, such as `BGO`.");
        type.field("name", STRING.nonNull()).description("The name on the chart.");
        type.field("country", STRING.nonNull()).description("The country's name in English.");
        type.field("tidalRange", FLOAT.nonNull()).description("Metres from low water to high.");
        type.field("berths", ref("Berth").nonNull().list().nonNull())
                .description("Every berth, free or taken.")
                .resolve((port, context) -> harbour.berths(port));
        new ShipTypes(harbour)
                .connection(
                        type.field("ships", ref("ShipConnection").nonNull()),
                        (port, ship) -> port.equals(harbour.whereIs(ship).port()))
                .description("The ships that are moored or at anchor here, by name.");
    }
}
