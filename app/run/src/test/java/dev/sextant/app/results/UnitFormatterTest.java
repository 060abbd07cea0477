package dev.sextant.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class UnitFormatterTest {
    @Test
    void sizesAndTimesTakeTheUnitThatFits() {
        assertThat(LongStream.of(999, 2_100, 999_949, 999_950).mapToObj(UnitFormatter::size))
                .containsExactly("999 B", "2.1 kB", "999.9 kB", "1.0 MB");
        assertThat(LongStream.of(84, 1_250).mapToObj(Duration::ofMillis).map(UnitFormatter::time))
                .containsExactly("84 ms", "1.25 s");
        assertThat(LongStream.of(41_600, 2_540_000, 250_000_000).mapToObj(UnitFormatter::fineTime))
                .containsExactly("42 µs", "2.5 ms", "250 ms");
    }
}
