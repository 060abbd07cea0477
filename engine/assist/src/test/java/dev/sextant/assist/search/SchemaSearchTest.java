package dev.sextant.assist.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaSearchTest {
    @Test
    void aTypeComesBeforeTheFieldOfTheSameNameUnlessTheCaseTells() {
        assertThat(found("Port")).startsWith("Port", "Query.port", "Query.ports");
        assertThat(found("port")).startsWith("Query.port", "Port", "Query.ports");
    }

    @ParameterizedTest
    @CsvSource({
        "vesel, Vessel",
        "Fery.deks, Ferry.decks",
        "ship home, Ship.home",
        "spec by, @specifiedBy",
        "@incl, @include",
        "zone, Query.clock(zone:)",
        "HIGH, Tide.HIGH"
    })
    void slipsAndEveryKindOfElementAreFound(String query, String coordinate) {
        assertThat(found(query).stream().limit(2)).contains(coordinate);
    }

    @Test
    void aTypeWithADotListsItsMembers() {
        assertThat(found("Ferry.")).containsExactly("Ferry.name", "Ferry.decks");
    }

    @Test
    void nothingIsFoundForNothingNorInTheTypesOfIntrospection() {
        assertThat(found(" ")).isEmpty();
        assertThat(found("ofType")).noneMatch(name -> name.startsWith("__"));
    }

    private static List<String> found(String query) {
        return SchemaSearch.find(Fixtures.SCHEMA, query).stream()
                .map(hit -> hit.item().toString())
                .toList();
    }
}
