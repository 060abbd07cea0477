package dev.sextant.assist.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocsPageTest {
    @Test
    void theSchemaListsItsRootsFirst() {
        assertThat(lines(DocsPage.of(Fixtures.SCHEMA)).get(0)).isEqualTo("ROOTS [Query, Mutation, Subscription]");
        assertThat(lines(DocsPage.of(Fixtures.SCHEMA)).get(1))
                .startsWith("TYPES [Booking, Boolean, Date,")
                .doesNotContain("__", "Query");
    }

    @Test
    void anObjectHasFieldsInterfacesAndUsers() {
        assertThat(page("Ship"))
                .containsExactly(
                        "FIELDS [Ship.home, Ship.name]",
                        "INTERFACES [Vessel]",
                        "USED_BY [Hit, Port.ships, Subscription.arrivals]");
    }

    @Test
    void everyOtherKindHasItsOwnSections() {
        assertThat(page("Vessel"))
                .containsExactly("FIELDS [Vessel.name]", "IMPLEMENTERS [Ferry, Ship]", "USED_BY [Query.vessel]");
        assertThat(page("Hit")).containsExactly("POSSIBLE_TYPES [Port, Ship]", "USED_BY [Query.find]");
        assertThat(page("Tide"))
                .containsExactly("VALUES [Tide.HIGH, Tide.LOW]", "USED_BY [Booking.tide, Query.ports(tide:)]");
        assertThat(page("Port.ships"))
                .containsExactly("ARGUMENTS [Port.ships(first:), Port.ships(after:)]", "TYPE [Ship]");
        assertThat(page("@skip")).containsExactly("ARGUMENTS [@skip(if:)]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Query.ports; ports(near, tide, open, …): [Port!]!; Query.ports: [Port!]!",
                "Query.ports(open:); open: Boolean = true; Query.ports(open:): Boolean = true",
                "Lookup; input Lookup @oneOf; input Lookup @oneOf",
                "@skip(if:); if: Boolean!; @skip(if:): Boolean!"
            })
    void signaturesReadLikeSdl(String coordinate, String plain, String qualified) {
        assertThat(Signature.of(element(coordinate))).hasToString(plain);
        assertThat(Signature.qualified(Fixtures.SCHEMA, element(coordinate))).hasToString(qualified);
    }

    @Test
    void theSdlKnowsWhereAnElementIsAndWhatItsTokensAre() {
        SdlText sdl = SdlText.of(Schema.unchecked(
                Parser.parseStrict("type Query { \"Now.\" type(e: [E] = [A]): Int @deprecated } enum E { A }")));
        List<String> tokens = new ArrayList<>();
        sdl.scan((start, end, role) -> tokens.add(role + " " + sdl.text().substring(start, end)));

        assertThat(sdl.offsetOf(SchemaCoordinate.parse("Query.type").orThrow()))
                .contains(sdl.text().indexOf("type("));
        assertThat(sdl.offsetOf(SchemaCoordinate.parse("Int").orThrow())).isEmpty();
        assertThat(tokens)
                .containsSubsequence(
                        "KEYWORD type",
                        "TYPE Query",
                        "FIELD type",
                        "ARGUMENT e",
                        "TYPE E",
                        "LITERAL A",
                        "TYPE Int",
                        "DIRECTIVE deprecated");
        assertThat(sdl.find("TYPE", 1, true)).hasValue(sdl.text().indexOf("type("));
        assertThat(sdl.find("enum", -1, false)).hasValue(sdl.text().indexOf("enum"));
    }

    private static SchemaElement element(String coordinate) {
        return Fixtures.SCHEMA.find(SchemaCoordinate.parse(coordinate).orThrow());
    }

    private static List<String> page(String coordinate) {
        return lines(DocsPage.of(Fixtures.SCHEMA, element(coordinate)));
    }

    private static List<String> lines(DocsPage page) {
        return page.sections().stream()
                .map(section -> section.topic() + " " + section.entries())
                .toList();
    }
}
