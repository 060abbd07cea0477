package dev.sextant.app.desktop.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.run.Reply;
import dev.sextant.client.Body;
import dev.sextant.client.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void anyNumberCanBeChosenAndEventsWithoutItAreSkipped() {
        List<Reply> events = List.of(
                event(1, "{\"a\":\"x\",\"l\":[{\"n\":1.50}]}"),
                event(2, "{\"l\":[],\"b\":7}"),
                event(3, "{\"l\":[{\"n\":2}]}"));

        assertThat(Series.of(events, List.of()).fields()).containsExactly(List.of("l", 0, "n"), List.of("b"));
        assertThat(Series.of(events, List.of()).points())
                .extracting(Series.Point::text)
                .containsExactly("1.50", "2");
        assertThat(Series.of(events, List.of("b")).points())
                .extracting(Series.Point::text)
                .containsExactly("7");
    }

    @Test
    void thinningKeepsASingleSpike() {
        List<Reply> events = IntStream.range(0, 10_000)
                .mapToObj(n -> event(n, "{\"n\":" + (n == 4_321 ? 99 : n % 3) + "}"))
                .toList();

        Series series = Series.of(events, List.of());

        assertThat(series.points()).hasSizeLessThan(900);
        assertThat(series.highest().time()).isEqualTo(Instant.ofEpochMilli(4_321));
        assertThat(series.latest().time()).isEqualTo(Instant.ofEpochMilli(9_999));
    }

    @Test
    void theScaleEnclosesAnyRangeInRoundSteps() {
        assertThat(Plot.scale(0.03, 0.58)).extracting(BigDecimal::doubleValue).containsExactly(0.0, 0.2, 0.4, 0.6);
        Random random = new Random(5);
        for (int i = 0; i < 2_000; i++) {
            double low = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            double high = i % 10 == 0 ? low : low + random.nextDouble() * Math.pow(10, random.nextInt(40) - 20);
            List<BigDecimal> scale = Plot.scale(low, high);
            assertThat(scale.get(0).doubleValue()).isLessThanOrEqualTo(low);
            assertThat(scale.get(scale.size() - 1).doubleValue())
                    .as("%s to %s", low, high)
                    .isGreaterThanOrEqualTo(high);
        }
    }

    private static Reply event(int number, String data) {
        return new Reply(
                number,
                Instant.ofEpochMilli(number),
                0,
                Response.of(Body.of("{\"data\":" + data + "}"), Duration.ZERO));
    }
}
