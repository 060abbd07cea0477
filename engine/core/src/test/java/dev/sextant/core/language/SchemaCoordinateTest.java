package dev.sextant.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCoordinateTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Owl",
                "Owl.name",
                "Owl.name(upper:)",
                "Diet.FISH",
                "Filter.any",
                "@tag",
                "@tag(name:)",
                "__Type.kind"
            })
    void eachFormFindsItsElement(String text) {
        assertThat(Fixtures.ZOO.find(SchemaCoordinate.parse(text).orThrow())).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bat", "Owl.stones", "Owl.name(lower:)", "Diet.FISH(a:)", "Date.a", "@nope(a:)"})
    void whatTheSchemaLacksIsNotFound(String text) {
        assertThat(Fixtures.ZOO.find(SchemaCoordinate.parse(text).orThrow())).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Owl. name", "Owl(a:)", "Owl.name(upper)", "@tag.name", "A.b.c", "1A"})
    void otherTextIsNoCoordinate(String text) {
        assertThat(SchemaCoordinate.parse(text).isSuccess()).isFalse();
    }
}
