package dev.sextant.assist.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
    @Test
    void prefixComesBeforeHumpsThenSubstringThenSimilarity() {
        assertThat(rank("ton", "tin", "button", "name", "deadweightTons", "tonnage", "tons", "timeOfNight"))
                .containsExactly("tons", "tonnage", "timeOfNight", "deadweightTons", "button", "tin");
    }

    @Test
    void aMisspellingIsFoundByItsSimilarity() {
        assertThat(rank("cettle", "kettles", "cup", "kettle", "bottle")).containsExactly("kettle", "kettles", "bottle");
        assertThat(Ranking.match("CETTLE", "kettle")).contains(new Match(Match.Kind.SIMILAR, 1 - 1.0 / 6, List.of()));
    }

    @Test
    void caseOnlyBreaksTies() {
        assertThat(rank("Ship", "ships", "ship", "Ship")).containsExactly("Ship", "ship", "ships");
    }

    @Test
    void anEmptyQueryKeepsAllInTheirOrder() {
        assertThat(rank("", "long one", "b", "a")).containsExactly("long one", "b", "a");
    }

    @ParameterizedTest
    @CsvSource({
        "ton, deadweightTons, Ton",
        "prc, pullRequestCount, p R C",
        "inpr, IN_PROGRESS, IN PR",
        "hu, bodyHTMLUrl, H U",
        "issti, Issue.title, Iss ti",
        "abc, abxBcd, a Bc"
    })
    void humpsAreTheStartsOfWords(String query, String name, String parts) {
        Match match = Ranking.match(query, name).orElseThrow();

        assertThat(match.kind()).isEqualTo(Match.Kind.HUMPS);
        assertThat(match.spans()).map(span -> span.in(name)).containsExactly(parts.split(" ", -1));
    }

    @Test
    void aNameOfManyLikeWordsIsNotTriedInEveryCombination() {
        assertThat(Ranking.match("a".repeat(40) + "z", "a_".repeat(80))).isEmpty();
    }

    private static List<String> rank(String query, String... names) {
        return Ranking.rank(query, List.of(names), name -> name).stream()
                .map(Ranked::item)
                .toList();
    }
}
