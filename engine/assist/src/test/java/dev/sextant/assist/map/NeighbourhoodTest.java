package dev.sextant.assist.map;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
    private static final Schema SCHEMA = Schemas.fromSdl("""
            interface Node { id: ID! }
            enum Flag { NO }
            input Filter { flags: [Flag!]  not: Filter }
            type Ship implements Node { id: ID!  flag: Flag  home: Port  next: Port }
            type ShipEdge { cursor: String  node: Ship }
            type PageInfo { hasNextPage: Boolean }
            type ShipConnection { edges: [ShipEdge]  pageInfo: PageInfo }
            type Port { ships(filter: Filter): ShipConnection  latest: ShipEdge }
            union Hit = Port | Ship
            type Query { port: Port  search: [Hit] }
            """).orThrow();

    private final TypeGraph folded = TypeGraph.of(SCHEMA, true);

    @Test
    void relayWrappersAreFoldedAwayUnlessAskedFor() {
        assertThat(links(Neighbourhood.of("Port"), folded))
                .containsExactly(
                        "Port [[ships], latest] Ship",
                        "Port [ships(filter:)] Filter",
                        "Query [port] Port",
                        "Hit [] Port",
                        "Ship [home, next] Port");
        assertThat(Neighbourhood.of("Ship").in(folded).types()).containsExactly("Ship", "Port", "Flag", "Node", "Hit");
        assertThat(Neighbourhood.of("Port").in(TypeGraph.of(SCHEMA, false)).types())
                .contains("ShipConnection", "ShipEdge");
    }

    @Test
    void collapsingATypeTakesAwayAllThatWasReachedThroughIt() {
        Neighbourhood deep = Neighbourhood.of("Query").toggled("Port").toggled("Filter");

        assertThat(links(deep, folded)).contains("Filter [[flags]] Flag", "Filter [not] Filter");
        assertThat(deep.toggled("Port").in(folded).types()).containsExactly("Query", "Port", "Hit");
    }

    @Test
    void anInterfaceExpandsToWhatImplementsIt() {
        TypeGraph graph = TypeGraph.of(Schemas.fromSdl("""
                        interface Node { id: ID }
                        type Port implements Node { id: ID }
                        type Ship implements Node { id: ID }
                        type Query { node: Node }
                        """).orThrow(), true);

        assertThat(links(Neighbourhood.of("Query").toggled("Node"), graph))
                .containsExactly("Query [node] Node", "Port [] Node", "Ship [] Node");
        assertThat(links(Neighbourhood.of("Node"), graph))
                .containsExactly("Port [] Node", "Ship [] Node", "Query [node] Node");
    }

    @Test
    void aWideTypeShowsItsLinksAHandfulAtATime() {
        String types = IntStream.range(0, 23)
                .mapToObj(i -> "type T%1$d { a: Int } extend type Query { t%1$d: T%1$d }".formatted(i))
                .collect(Collectors.joining(" ", "type Query { a: Int } ", ""));
        TypeGraph wide = TypeGraph.of(Schemas.fromSdl(types).orThrow(), true);
        var side = new Neighbourhood.Side("Query", true);

        assertThat(Neighbourhood.of("Query").in(wide).hidden()).isEqualTo(Map.of(side, 13));
        Neighbourhood.Shown all =
                Neighbourhood.of("Query").withMore(side).withMore(side).in(wide);
        assertThat(all.types()).hasSize(24);
        assertThat(all.hidden()).isEmpty();
    }

    private static List<String> links(Neighbourhood neighbourhood, TypeGraph graph) {
        return neighbourhood.in(graph).links().stream()
                .map(link -> link.from() + " " + link.labels() + " " + link.to())
                .toList();
    }
}
