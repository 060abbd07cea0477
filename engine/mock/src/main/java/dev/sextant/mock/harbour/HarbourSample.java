package dev.sextant.mock.harbour;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.Adapter;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The sample API: ports, their berths, and the ships that call at them. */
public final class HarbourSample {
    /** Ships know their port and ports their ships, so a short query can ask for more than memory holds. */
    private static final int MAX_VALUES = 1_000_000;

    private HarbourSample() {}

    /** The schema with its resolvers. Each call makes a new harbour, which mutations then change. */
    public static Schema schema() {
        var harbour = new Harbour();
        return Schemas.define(schema -> {
            schema.description("A harbour: ports, their berths, and the ships that call at them.");
            new RootTypes(harbour).addTo(schema);
            new PortTypes(harbour).addTo(schema);
            new ShipTypes(harbour).addTo(schema);
        });
    }

    /** Runs operations on a harbour that {@link #schema()} made. */
    public static Adapter adapter(Schema schema) {
        return Adapters.embedded(Engine.of(schema).withValueLimit(MAX_VALUES));
    }

    /** A short tour. The first is a query. */
    public static List<Example> examples() {
        return Stream.of("Moored", "Search", "Arrivals", "BookBerth", "Tide")
                .map(name -> new Example(name, resource(name + ".graphql"), resource(name + ".variables.json")))
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = HarbourSample.class.getResourceAsStream(name)) {
            return in == null ? "" : new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
