package dev.sextant.app.project.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.source.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class YamlTest {
    private static final String BY_HAND = """
            # Ours 🙂
            version: 1
            owner: {team: ports, chat: "#ports"}   # unknown to Sextant

            environments:
                # Before a release
                staging:
                    endpoint: 'https://staging.example.com'  # behind the VPN
                    note: |
                        Two
                        lines
                    variables:
                        code: 007
                live:
            """;

    @Test
    void numbersKeepTheirDigitsAndWhatOnlyLooksLikeOneStaysText() {
        assertThat(read("a: 1.10\nb: 007\nc: 9007199254740993\nd: '5'\ne: no\nf: true")
                        .text())
                .isEqualTo("{\"a\":1.10,\"b\":\"007\",\"c\":9007199254740993,\"d\":\"5\",\"e\":\"no\",\"f\":true}");
    }

    @Test
    void aChangedValueLeavesAllElseAsItWasWritten() {
        assertThat(set(BY_HAND, "environments.staging.endpoint", "http://localhost:4000"))
                .isEqualTo(BY_HAND.replace("'https://staging.example.com'", "http://localhost:4000"));
    }

    @Test
    void aNewKeyFollowsItsNeighboursWithTheirIndentation() {
        assertThat(set(BY_HAND, "environments.staging.headers.Authorization", "Bearer {{secret.token}}"))
                .isEqualTo(BY_HAND.replace(
                        "007\n", "007\n        headers:\n            Authorization: \"Bearer {{secret.token}}\"\n"));
        assertThat(set(BY_HAND, "environments.live.production", true))
                .isEqualTo(BY_HAND + "        production: true\n");
    }

    @Test
    void aRemovedKeyTakesOnlyItsOwnLines() {
        assertThat(set(BY_HAND, "environments.staging.note", null))
                .isEqualTo(BY_HAND.replace("        note: |\n            Two\n            lines\n", ""));
        assertThat(set(BY_HAND, "owner.team", null)).isEqualTo(BY_HAND.replace("team: ports, ", ""));
    }

    @Test
    void aRenamedKeyKeepsItsLocationAndItsComments() {
        ValueTree tree = read(BY_HAND);
        ValueTree renamed = tree.with(
                        List.of("environments", "test"),
                        tree.get("environments", "staging").value())
                .with(List.of("environments", "staging"), null);

        assertThat(Yaml.update(Source.of(BY_HAND), renamed)).isEqualTo(BY_HAND.replace("staging:", "test:"));
    }

    @Test
    void aChangeUnderAnAnchorDoesNotReachThoseWhoMergeIt() {
        String text = "a: &base\n  x: 1\nb:\n  <<: *base\n";

        assertThat(set(text, "a.x", 2)).isEqualTo("a: &base\n  x: 2\nb:\n  <<: *base\n  x: 1\n");
        assertThat(set(text, "b.x", 3)).isEqualTo(text + "  x: 3\n");
        assertThatThrownBy(() -> set(text, "a", null)).hasMessageContaining("an anchor that is in use");
    }

    @Test
    void anyEditOfAnyStyleReadsBackAsItWasMeant() {
        Random random = new Random(8);
        List<String> keys =
                List.of("environments", "staging", "owner", "team", "note", "live", "a b", "#", "1", "x: y");
        List<Object> values = List.of(
                "",
                " x",
                "a: b",
                "a #b",
                "true",
                "1",
                "null",
                "*a",
                "- a",
                "\n\"\\\t",
                "\u0085\u007f🙂",
                "{{a}}",
                "x:",
                5,
                false,
                new BigDecimal("1.50"),
                List.of(1, "a", Map.of("k", "v")),
                List.of(),
                Map.of("k", Map.of("l", "m")));
        for (int round = 0; round < 300; round++) {
            String text = List.of(BY_HAND, "", "# only", "{}", "{\"owner\": {\"team\": 1}}", "owner:\n- 1\nnote: x")
                    .get(round % 6);
            for (int edit = 0; edit < 6; edit++) {
                List<String> path = random.ints(1 + random.nextInt(3), 0, keys.size())
                        .mapToObj(keys::get)
                        .toList();
                ValueTree wanted = read(text)
                        .or(ValueTree.EMPTY)
                        .with(path, random.nextInt(3) == 0 ? null : values.get(random.nextInt(values.size())));
                text = Yaml.update(Source.of(text), wanted);

                assertThat(read(text).or(ValueTree.EMPTY).means(wanted))
                        .as(text)
                        .isTrue();
            }
        }
    }

    @Test
    void anAliasBombIsRefused() {
        String bomb = IntStream.range(1, 40)
                .mapToObj(n -> "a%d: &a%1$d [*a%d, *a%2$d, *a%2$d]\n".formatted(n, n - 1))
                .collect(Collectors.joining("", "a0: &a0 lol\n", ""));

        assertThatThrownBy(() -> read(bomb))
                .hasMessageEndingWith("The aliases expand to more than the limit of 1,000,000 characters.");
        assertThatThrownBy(() -> read("[".repeat(5_000)))
                .hasMessageEndingWith("nested deeper than the limit of 100 levels.");
        assertThatThrownBy(() -> read("a: &a [*a]"))
                .hasMessage("f.yaml:1:8: The alias *a has no finished anchor before it.");
    }

    @Test
    void whatCameAlongFromAWebPageIsNamed() {
        assertThatThrownBy(() -> read("a:\u00A01\nb: 2"))
                .hasMessageEndingWith("Line 1 has a no-break space, which YAML does not treat as a space.");
        assertThatThrownBy(() -> read("live:\n\u00A0\u00A0production: true"))
                .hasMessage("f.yaml:2:1: A no-break space stands beside this key. Replace it with a plain space.");
        assertThatThrownBy(() -> read("production\u00A0: true")).hasMessageStartingWith("f.yaml:1:1: A no-break space");
        assertThatThrownBy(() -> read("```yaml\na: 1\n```")).hasMessageEndingWith("Remove the Markdown fence.");
        assertThat(read("a: 5\u00A0kg").get("a").text()).isEqualTo("5\u00A0kg");
    }

    @Test
    void anErrorNamesItsLocationWithoutQuotingTheLine() {
        assertThatThrownBy(() -> read("a: 1\nb: hunter2: x"))
                .hasMessage("f.yaml:2:11: This is not YAML: mapping values are not allowed here.");
        assertThatThrownBy(() -> read("a: 1\na: 2")).hasMessage("f.yaml:2:1: The key \"a\" is there twice.");
        assertThatThrownBy(() -> read("a: {{b}}"))
                .hasMessageEndingWith("A value that starts with {{ needs quotes around it.");
    }

    private static ValueTree read(String text) {
        return Yaml.read(new Source("f.yaml", text));
    }

    private static String set(String text, String path, @Nullable Object value) {
        return Yaml.update(Source.of(text), read(text).with(List.of(path.split("\\.", -1)), value));
    }
}
