package dev.sextant.core.error;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    @Test
    void aSwapIsOneSlipAndFarNamesGiveWayToNearOnes() {
        assertThat(Suggestions.closest("nmae", List.of("email", "node", "name", "game")))
                .containsExactly("name");
    }

    @Test
    void caseIsIgnoredAndEquallyCloseNamesAreSorted() {
        assertThat(Suggestions.closest("cat", List.of("hat", "Bat", "dog"))).containsExactly("Bat", "hat");
        assertThat(Suggestions.closest("fish", List.of("FISH", "dish"))).containsExactly("FISH");
    }

    @Test
    void aNameWithNothingInCommonIsNoSuggestion() {
        assertThat(Suggestions.closest("a", List.of("b", "id"))).isEmpty();
    }
}
