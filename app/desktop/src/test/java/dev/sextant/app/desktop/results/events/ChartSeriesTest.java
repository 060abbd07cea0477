package dev.sextant.app.desktop.results.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.client.Body;
import dev.sextant.client.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartSeriesTest {
    @Test
    void anyNumberCanBeChosenAndEventsWithoutItAreSkipped() {
        List<ReceivedResponse> events = List.of(
                event(1, "{\"a\":\"x\",\"l\":[{\"n\":1.50}]}"),
                event(2, "{\"l\":[],\"b\":7}"),
                event(3, "{\"l\":[{\"n\":2}]}"));

        assertThat(ChartSeries.of(events, List.of()).fields()).containsExactly(List.of("l", 0, "n"), List.of("b"));
        assertThat(ChartSeries.of(events, List.of()).points())
                .extracting(ChartSeries.DataPoint::text)
                .containsExactly("1.50", "2");
        assertThat(ChartSeries.of(events, List.of("b")).points())
                .extracting(ChartSeries.DataPoint::text)
                .containsExactly("7");
    }

    @Test
    void thinningKeepsASingleSpike() {
        List<ReceivedResponse> events = IntStream.range(0, 10_000)
                .mapToObj(n -> event(n, "{\"n\":" + (n == 4_321 ? 99 : n % 3) + "}"))
                .toList();

        ChartSeries series = ChartSeries.of(events, List.of());

        assertThat(series.points()).hasSizeLessThan(900);
        assertThat(series.highest().time()).isEqualTo(Instant.ofEpochMilli(4_321));
        assertThat(series.latest().time()).isEqualTo(Instant.ofEpochMilli(9_999));
    }

    @Test
    void theScaleEnclosesAnyRangeInRoundSteps() {
        assertThat(LinePlot.scale(0.03, 0.58))
                .extracting(BigDecimal::doubleValue)
                .containsExactly(0.0, 0.2, 0.4, 0.6);
        Random random = new Random(5);
        for (int i = 0; i < 2_000; i++) {
            double low = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            double high = i % 10 == 0 ? low : low + random.nextDouble() * Math.pow(10, random.nextInt(40) - 20);
            List<BigDecimal> scale = LinePlot.scale(low, high);
            assertThat(scale.get(0).doubleValue()).isLessThanOrEqualTo(low);
            assertThat(scale.get(scale.size() - 1).doubleValue())
                    .as("%s to %s", low, high)
                    .isGreaterThanOrEqualTo(high);
        }
    }

    private static ReceivedResponse event(int number, String data) {
        return new ReceivedResponse(
                number,
                Instant.ofEpochMilli(number),
                0,
                Response.of(Body.of("{\"data\":" + data + "}"), Duration.ZERO));
    }
}
