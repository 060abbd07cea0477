package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrailTest {
    private Trail trail = Trail.EMPTY;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{ clock vessel }; query/vessel/name",
                "{ vessel { name } }; query/clock/zone:",
                "{ find(by: { name: \"kept\" }) { __typename } }; query/find/by:/code:",
                "query Q {}; query/clock",
                "query Q($c: ID!) { clock port(code: $c) { name twin { name } } }; query/port",
                "{ clock }; query/clock"
            })
    void aSecondClickGivesBackWhatTheTextAloneCannot(String text, String steps) {
        String once = click(text, steps);

        assertThat(Fixtures.text(once)).isNotEqualTo(text);
        assertThat(Fixtures.text(click(once, steps))).isEqualTo(text);
    }

    @Test
    void withoutATrailAFieldThatCameForAnArgumentGoesIfItSelectsNothing() {
        assertThat(Clicks.toggle("{ clock }", "query/ports/tide:", "query/ports/tide:"))
                .isEqualTo("{ clock }");
    }

    @Test
    void aTrailEndsWhereTheUserTypes() {
        String typed = click("{ clock vessel }", "query/vessel/name").replace("clock", "now: clock");

        assertThat(Fixtures.text(click(typed, "query/vessel/name"))).isEqualTo("{ now: clock }");
    }

    @Test
    void theSameRowInAnotherOperationIsAnotherRow() {
        String once = Fixtures.text(click("query A { |clock } query B { ports vessel }", "query/vessel"));

        assertThat(Fixtures.text(click(once.replace("ports", "|ports"), "query/vessel")))
                .isEqualTo("query A { clock vessel } query B { ports }");
    }

    private String click(String marked, String steps) {
        Trail.Step step = trail.toggle(Clicks.builder(marked), Clicks.path(steps));
        trail = step.trail();
        return Fixtures.marked(marked, step.edit());
    }
}
