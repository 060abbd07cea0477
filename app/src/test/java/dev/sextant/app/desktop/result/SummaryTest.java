package dev.sextant.app.desktop.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void sizesAndTimesTakeTheUnitThatFits() {
        assertThat(LongStream.of(999, 2_100, 999_949, 999_950).mapToObj(Summary::size))
                .containsExactly("999 B", "2.1 kB", "999.9 kB", "1.0 MB");
        assertThat(LongStream.of(84, 1_250).mapToObj(Summary::time)).containsExactly("84 ms", "1.25 s");
    }
}
