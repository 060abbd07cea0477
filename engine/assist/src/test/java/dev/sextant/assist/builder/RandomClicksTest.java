package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.Fixtures;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Location;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded walks of clicks, from texts in several layouts. A failure names its seed, its text and its row. */
class RandomClicksTest {
    private static final int CLICKS = 40;
    private static final String OTHER = "query Other {\n  # untouched\n  clock\n}";
    private static final List<String> VALUES = List.of("7", "$v", "$w", "a \"b\" # c", "[1]", "null", "", "} {");
    private static final List<String> STARTS = List.of(
            "",
            "# a note",
            "{clock vessel{name}ports(tide:LOW){name,twin{name}}}",
            "query Q($c: ID!) { port(code: $c) { name, radio } }\n",
            OTHER + """


                    # above
                    query Main($n: Int!, # after n
                      $z: String) {
                    |\tport(code: "A") { # opening
                    \t\tname # after name
                    \t\tbig: ships( # in arguments
                    \t\t\tfirst: $n # after first
                    \t\t) { name }
                    \t\t...Parts
                    \t\t# before the end
                    \t}
                    \tclock(zone: $z) @include(if: true)
                    \tports(near: { lat: 1 # in an object
                    \t lon: 2 }) { name
                    \t  radio }
                    }
                    fragment Parts on Port { radio } # last
                    """);

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void clicksLeaveATextThatParsesAndAgreesWithTheTree(int seed) {
        Random random = new Random(seed);
        String start = STARTS.get(seed % STARTS.size());
        String marked = start;
        for (int click = 0; click < CLICKS; click++) {
            Builder builder = Clicks.builder(marked);
            Row row = pick(builder, random);
            String story = "seed " + seed + ", " + row.path() + " in\n" + marked;
            boolean types = row.value() != null && random.nextBoolean();
            Result<CaretEdit> edit = types
                    ? builder.setValue(row.path(), VALUES.get(random.nextInt(VALUES.size())))
                    : Result.success(builder.toggle(row.path()));
            if (!edit.isSuccess()) {
                continue;
            }
            String after = Fixtures.marked(marked, edit.orThrow());

            assertThat(Parser.parse(Fixtures.text(after)).diagnostics())
                    .as(story)
                    .isEmpty();
            assertThat(comments(after)).as(story).isEqualTo(comments(start));
            assertThat(Fixtures.text(after).startsWith(OTHER)).as(story).isEqualTo(start.startsWith(OTHER));
            assertThat(Analysis.of(Fixtures.SCHEMA, Fixtures.text(after)).diagnostics())
                    .as(story)
                    .noneMatch(
                            found -> found.rule().matches("NoUnusedVariables|FieldsOnCorrectType|KnownArgumentNames"));
            if (!types) {
                assertThat(isTicked(after, row.path())).as(story).isEqualTo(!row.ticked());
            }
            if (!row.ticked() && isUndoneByUnticking(builder, row)) {
                assertThat(Clicks.toggle(after, String.join("/", row.path().steps())))
                        .as(story)
                        .isEqualTo(Fixtures.text(marked));
            }
            marked = after;
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTextCutOffAnywhereStillTakesClicks(int seed) {
        Random random = new Random(seed);
        String whole = Fixtures.text(STARTS.get(STARTS.size() - 1));
        String text = whole.substring(0, random.nextInt(whole.length()));
        Builder builder = Builder.of(Fixtures.SCHEMA, Parser.parse(text), text.length());
        for (int click = 0; click < CLICKS; click++) {
            Row row = pick(builder, random);

            CaretEdit edit = builder.toggle(row.path());

            String after = edit.edit().applyTo(text);
            assertThat(edit.caret()).isBetween(0, after.length());
            assertThat(comments(after)).as("%s in\n%s", row.path(), text).isEqualTo(comments(text));
        }
    }

    private static Row pick(Builder builder, Random random) {
        boolean ticked = random.nextInt(3) == 0;
        List<Row> rows = builder.rows(row -> row.ticked() || row.path().depth() == 0 || random.nextInt(4) == 0).stream()
                .filter(row -> row.kind() != Row.Kind.ROOT)
                .toList();
        List<Row> wanted = rows.stream().filter(row -> row.ticked() || !ticked).toList();
        return wanted.isEmpty() ? rows.get(0) : wanted.get(random.nextInt(wanted.size()));
    }

    /**
     * Unticking cannot know what ticking found. It keeps a field that came for the sake of an argument, does not bring
     * back the other field of a one-of input, and takes along a parent that selected nothing before.
     */
    private static boolean isUndoneByUnticking(Builder builder, Row row) {
        RowPath above = row.path().parent().orElseThrow();
        if (row.kind() == Row.Kind.INPUT) {
            return Clicks.find(builder, above).orElseThrow().ticked()
                    && !row.about().coordinate().startsWith("Lookup.");
        }
        while (above.depth() > 0 && !Clicks.find(builder, above).orElseThrow().ticked()) {
            above = above.parent().orElseThrow();
        }
        Optional<RowPath> holder = Optional.of(above);
        return above.depth() == 0
                || builder.rows(Row::ticked).stream()
                        .anyMatch(each -> each.ticked()
                                && each.kind() != Row.Kind.INPUT
                                && each.path().parent().equals(holder));
    }

    private static boolean isTicked(String marked, RowPath path) {
        return Clicks.find(Clicks.builder(marked), path).map(Row::ticked).orElse(false);
    }

    private static List<String> comments(String marked) {
        return Parser.parse(Fixtures.text(marked)).comments().stream()
                .map(Location::text)
                .toList();
    }
}
