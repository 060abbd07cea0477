package dev.sextant.assist.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.Fixtures;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.ways.Ways;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.source.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded walks of every kind of click, from texts in several layouts. A failure names its seed, text and row. */
class RandomClicksTest {
    private static final int CLICKS = 40;
    private static final String OTHER = "query Other {\n  # untouched\n  clock\n}";
    private static final List<String> VALUES =
            List.of("7", "$v", "$w", "a \"b\" # c", "[1]", "null", "", "} {", "LOW", "false");
    private static final List<String> ALIASES = List.of("a", "b", "", "name", "not a name");
    private static final Pattern FILLED_FRAGMENT = Pattern.compile("on \\w+ \\{\\s*__typename\\s*}");
    private static final Ways WAYS = Ways.of(Fixtures.SCHEMA);
    private static final List<String> STARTS = List.of(
            "",
            "# a note",
            "{clock vessel{name}ports(tide:LOW,tags:[\"a\",\"b\"]){name,twin{name}}}",
            "query Q($c: ID!) { port(code: $c) { name, radio } }\n",
            OTHER + """

                    # above
                    query Main($n: Int!, # after n
                      $z: String) {
                    |\tport(code: "A") { # opening
                    \t\tname # after name
                    \t\tbig: # in an alias
                    \t\tships( # in arguments
                    \t\t\tfirst: $n # after first
                    \t\t) { name }
                    \t\t...Parts
                    \t\t# before the end
                    \t}
                    \tclock(zone: $z) @include( # in a directive
                    \t if: true)
                    \tports(tags: ["a" # in a list
                    \t "b"], near: { lat: 1 # in an object
                    \t lon: 2 }) { name
                    \t  radio }
                    }
                    fragment Parts on Port { radio } # last
                    """);

    private Random random = new Random(0);
    private String marked = "";
    private String json = "";
    private String story = "";

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void clicksLeaveATextThatParsesAndAgreesWithTheTree(int seed) {
        random = new Random(seed);
        String start = STARTS.get(seed % STARTS.size());
        marked = start;
        for (int click = 0; click < CLICKS; click++) {
            Row row = pick(Clicks.builder(marked));
            story = "seed " + seed + ", " + row.path() + " in\n" + marked;
            click(row);
            String text = Fixtures.text(marked);
            assertThat(Parser.parse(text).diagnostics()).as(story).isEmpty();
            assertThat(comments(marked)).as(story).isEqualTo(comments(start));
            assertThat(text.startsWith(OTHER)).as(story).isEqualTo(start.startsWith(OTHER));
            assertThat(Analysis.of(Fixtures.SCHEMA, text).diagnostics())
                    .as(story)
                    .noneMatch(
                            found -> found.rule()
                                    .matches(
                                            "NoUnusedVariables|FieldsOnCorrectType|KnownArgumentNames|KnownDirectives|Unique.*"));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void untickingInReverseGivesBackEveryTextOnTheWay(int seed) {
        random = new Random(seed);
        marked = STARTS.get(seed % STARTS.size());
        for (int click = 0; click < CLICKS / 4; click++) {
            click(pick(Clicks.builder(marked)));
            String start = marked;
            Deque<Map.Entry<RowPath, String>> ticks = new ArrayDeque<>();
            Trail trail = Trail.EMPTY;
            for (int tick = 0; tick < 6; tick++) {
                Row row = pick(Clicks.builder(marked));
                if (!row.ticked()) {
                    ticks.push(Map.entry(row.path(), Fixtures.text(marked)));
                    trail = follow(trail, row.path());
                }
            }
            for (Map.Entry<RowPath, String> tick : ticks) {
                trail = follow(trail, tick.getKey());
                assertThat(Fixtures.text(marked))
                        .as("seed %s, %s", seed, tick.getKey())
                        .isEqualTo(tick.getValue());
            }
            marked = start;
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTextCutOffAnywhereStillTakesClicks(int seed) {
        random = new Random(seed);
        String whole = Fixtures.text(STARTS.get(STARTS.size() - 1));
        String text = whole.substring(0, random.nextInt(whole.length()));
        Builder builder = Builder.of(Fixtures.SCHEMA, Parser.parse(text), text.length());
        builder.rowAtCaret()
                .ifPresent(path -> assertThat(Clicks.find(builder, path)).isPresent());
        for (int click = 0; click < CLICKS / 2; click++) {
            Row row = pick(builder);
            List<CaretEdit> edits = new ArrayList<>(List.of(builder.toggle(row.path())));
            row.actions().stream()
                    .map(action -> switch (action) {
                        case ALIAS ->
                            builder.setAlias(row.path(), "x").orThrow().operation();
                        case VARIABLE ->
                            builder.toggleVariable(row.path(), "")
                                    .map(Rewrite::document)
                                    .orElse(edits.get(0));
                        default -> builder.perform(action, row.path()).operation();
                    })
                    .toList()
                    .forEach(edits::add);
            for (CaretEdit edit : edits) {
                String after = edit.edit().applyTo(text);
                assertThat(edit.caret()).isBetween(0, after.length());
                assertThat(comments(after)).as("%s in\n%s", row.path(), text).isEqualTo(comments(text));
            }
        }
    }

    private void click(Row row) {
        Builder builder = Clicks.builder(marked);
        List<Action> actions = row.actions().stream().sorted().toList();
        int dice = random.nextInt(10);
        if (dice == 0) {
            RowEdit added = builder.add(any(WAYS.find(any(List.of("name", "decks", "Ship.home", "twin")), 10)));
            apply(added.operation());
            assertThat(isTicked(added.row())).as(story).isTrue();
        } else if (dice == 1 && random.nextInt(4) == 0) {
            apply(builder.perform(any(List.of(Action.CLEAR, Action.SELECT_SCALARS)), RowPath.of("query"))
                    .operation());
        } else if (dice < 4 && !actions.isEmpty()) {
            perform(builder, row, any(actions));
        } else if (dice < 7 && row.value() != null) {
            builder.setValue(row.path(), any(VALUES), json)
                    .map(Rewrite::document)
                    .map(this::apply);
        } else {
            toggle(builder, row);
        }
    }

    private void perform(Builder builder, Row row, Action action) {
        story = action + ", " + story;
        if (action == Action.ALIAS) {
            if (builder.setAlias(row.path(), any(ALIASES)) instanceof Result.Success<RowEdit> renamed) {
                apply(renamed.value().operation());
                assertThat(isTicked(renamed.value().row())).as(story).isTrue();
            }
        } else if (action == Action.VARIABLE) {
            if (builder.toggleVariable(row.path(), json) instanceof Result.Success<Rewrite> switched) {
                apply(switched.value().document());
                json = switched.value().variables().applyTo(json);
                Row now = row(row.path());
                assertThat(isVariable(now)).as(story).isEqualTo(!isVariable(row));
                assertThat(!isVariable(now)
                                || VariableKeys.of(json)
                                        .contains(now.value().text().substring(1)))
                        .as(story)
                        .isTrue();
            }
        } else {
            RowEdit edit = builder.perform(action, row.path());
            assertThat(edit.operation().edit().isEmpty()).as(story).isFalse();
            apply(edit.operation());
            assertThat(isTicked(edit.row())).as(story).isTrue();
            if (action == Action.SELECT_SCALARS) {
                assertThat(row(row.path()).actions()).as(story).doesNotContain(action);
            }
        }
    }

    private void toggle(Builder builder, Row row) {
        String before = Fixtures.text(marked);
        long namesakes = namesakes(row);
        apply(builder.toggle(row.path()));
        assertThat(namesakes(row)).as(story).isEqualTo(namesakes + (row.ticked() ? -1 : 1));
        if (!row.ticked() && textAloneCanTell(builder, before, row)) {
            assertThat(Clicks.toggle(marked, String.join("/", row.path().steps())))
                    .as(story)
                    .isEqualTo(before);
        }
    }

    /**
     * Without a trail, two texts that a tick makes the same cannot both come back. Of those, the one that lacks a
     * selection gives way; a value that brought along what holds it, or took the place of another, is left out.
     */
    private static boolean textAloneCanTell(Builder builder, String before, Row row) {
        Row above = Clicks.find(builder, row.path().parent().orElseThrow()).orElseThrow();
        boolean complete = !FILLED_FRAGMENT.matcher(before).find()
                && Analysis.of(Fixtures.SCHEMA, before).diagnostics().stream()
                        .noneMatch(found -> found.rule().matches("ScalarLeafs|ProvidedRequiredArguments"));
        if (row.kind() == Row.Kind.INPUT || row.kind() == Row.Kind.ITEM) {
            boolean needsSelection = above.kind() == Row.Kind.FIELD
                    && Fixtures.SCHEMA.type(above.about().type().replaceAll("\\W", "")) instanceof CompositeType;
            return complete
                    && (above.ticked() || (needsSelection && !row.about().required()));
        }
        return complete && row.kind() != Row.Kind.ALTERNATIVE;
    }

    /** How many ticked rows beside a row stand for the same thing: when one goes, the next takes its path. */
    private long namesakes(Row row) {
        RowPath above = row.path().parent().orElseThrow();
        return Clicks.builder(marked).rows(each -> Clicks.isAbove(each.path(), row.path())).stream()
                .filter(each -> each.ticked()
                        && each.kind() == row.kind()
                        && each.path().parent().equals(Optional.of(above)))
                .filter(each -> row.kind() == Row.Kind.ITEM || each.name().equals(row.name()))
                .count();
    }

    private Row pick(Builder builder) {
        boolean ticked = random.nextInt(3) == 0;
        List<Row> rows = builder.rows(row -> row.ticked() || row.path().depth() == 0 || random.nextInt(4) == 0).stream()
                .filter(row -> row.kind() != Row.Kind.ROOT)
                .toList();
        List<Row> wanted = rows.stream().filter(row -> row.ticked() || !ticked).toList();
        return any(wanted.isEmpty() ? rows : wanted);
    }

    private Trail follow(Trail trail, RowPath path) {
        Trail.Step step = trail.toggle(Clicks.builder(marked), path);
        apply(step.edit());
        return step.trail();
    }

    private String apply(CaretEdit edit) {
        marked = Fixtures.marked(marked, edit);
        return marked;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Row row(RowPath path) {
        return Clicks.find(Clicks.builder(marked), path).orElseThrow();
    }

    private boolean isTicked(RowPath path) {
        return Clicks.find(Clicks.builder(marked), path).map(Row::ticked).orElse(false);
    }

    private static boolean isVariable(Row row) {
        return row.value() != null && row.value().kind() == ValueEditor.Kind.VARIABLE;
    }

    private static List<String> comments(String marked) {
        return Parser.parse(Fixtures.text(marked)).comments().stream()
                .map(Location::text)
                .toList();
    }
}
