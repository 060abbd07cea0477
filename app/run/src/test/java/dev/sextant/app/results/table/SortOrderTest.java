package dev.sextant.app.results.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.JsonValue;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortOrderTest {
    private static final ResultColumn VALUE = new ResultColumn("value", List.of(), false);
    private static final String MIXED = "[\"b\",null,9007199254740993,\"Á\",10,9007199254740992,\"a\",9.5,\"C\"]";

    @Test
    void numbersGoByExactValueTextsByLettersAndNullsLast() {
        assertThat(sorted(MIXED, false, 100))
                .containsExactly("9.5", "10", "9007199254740992", "9007199254740993", "Á", "a", "b", "C", "null");
        assertThat(sorted(MIXED, true, 100))
                .containsExactly("C", "b", "Á", "a", "9007199254740993", "9007199254740992", "10", "9.5", "null");
    }

    @Test
    void mergedRunsGiveWhatOneStableSortGives() {
        Random random = new Random(7);
        for (int size = 0; size < 60; size++) {
            List<String> numbers = random.ints(size, -9, 9)
                    .mapToObj(n -> n + "." + "0".repeat(1 + random.nextInt(4)))
                    .toList();

            assertThat(sorted("[" + String.join(",", numbers) + "]", false, 1 + random.nextInt(9)))
                    .isEqualTo(numbers.stream()
                            .sorted(Comparator.comparing(BigDecimal::new))
                            .toList());
        }
    }

    private static List<String> sorted(String list, boolean descending, int run) {
        TableRows rows = new ResultList(List.of("l")).rowsIn(JsonValue.of("{\"data\":{\"l\":" + list + "}}"));
        return IntStream.of(new SortOrder(VALUE, descending).sort(rows, rows.handles(100), run))
                .mapToObj(handle -> rows.row(handle).text())
                .toList();
    }
}
