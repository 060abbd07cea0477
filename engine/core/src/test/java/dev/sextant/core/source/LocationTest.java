package dev.sextant.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LocationTest {
    @Test
    void everyKindOfLineBreakEndsOneLine() {
        Source source = Source.of("a\r\nb\rc\n d");

        assertThat(new Location(source, 8, 9)).hasToString("GraphQL:4:2");
        assertThat(source.locate(4, 2).start()).isEqualTo(8);
    }

    @Test
    void aPlaceOutsideTheTextMovesToTheNearestInside() {
        Source source = Source.of("ab\r\ncd");

        assertThat(List.of(source.locate(1, 99), source.locate(99, 2), source.locate(-1, -1)))
                .map(Location::start)
                .containsExactly(2, 5, 0);
    }

    @Test
    void caretsLineUpUnderTabsAndWideCharactersAndControlsAreDefused() {
        assertThat(new Location(Source.of("\t🙂\u001B nope x"), 5, 9).excerpt())
                .isEqualTo(" 1 |   🙂\uFFFD nope x\n   |       ^^^^");
    }

    @Test
    void aLongLineIsCutAroundThePlace() {
        String excerpt = new Location(Source.of("a".repeat(5000) + "X" + "b".repeat(5000)), 5000, 5001).excerpt();

        assertThat(excerpt)
                .isEqualTo(" 1 | …" + "a".repeat(100) + "X" + "b".repeat(99) + "…\n   | " + " ".repeat(101) + "^");
    }
}
