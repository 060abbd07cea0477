package dev.sextant.client.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValueTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void everyValueIsFoundByPathOffsetAndLineAsTheLibraryReadsIt(int seed) throws IOException {
        Random random = new Random(seed);
        List<@Nullable Object> plain = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            plain.add(generate(random, 3));
        }
        String pretty = Json.pretty(plain);
        byte[] bytes = (seed % 2 == 0 ? pretty : Json.write(plain)).getBytes(UTF_8);
        JsonValue root = JsonValue.of(bytes.length, () -> new ByteArrayInputStream(bytes));

        assertThat(written(root, true)).isEqualTo(pretty);
        assertThat(root.lines()).isEqualTo(pretty.lines().count());
        check(root, root, plain, pretty.lines().toList());
    }

    @Test
    void aTextWithFaultsIsAcceptedOnlyIfTheLibraryAcceptsIt() {
        Random random = new Random(7);
        String valid = "{\"a\":[-0.5e+3,10,true,false,null,{},[]],\"b\\n\\u00e9\":{\"c\":\"é\"}}";
        String spare = "{}[],:\"\\ 0-+.eEtu\n";
        int refused = 0;
        for (int i = 0; i < 5_000; i++) {
            int at = random.nextInt(valid.length());
            String inserted = random.nextBoolean() ? "" : String.valueOf(spare.charAt(random.nextInt(spare.length())));
            String text = valid.substring(0, at) + inserted + valid.substring(at + random.nextInt(2));
            boolean accepted = accepts(() -> JsonValue.of(text));
            assertThat(accepted).as(text).isEqualTo(accepts(() -> Json.parse(text)));
            refused += accepted ? 0 : 1;
        }
        assertThat(refused).isBetween(1_000, 4_000);
    }

    @Test
    void aFaultNamesItsPlace() {
        assertThatThrownBy(() -> JsonValue.of("{\n\"a\": [1,")).hasMessageStartingWith("Line 2, column 9: ");
        assertThatThrownBy(() -> JsonValue.of("[".repeat(1_001) + "]".repeat(1_001)))
                .hasMessageEndingWith("deeper than the limit of 1,000 levels.");
        assertThatThrownBy(() -> JsonValue.of("[1]".getBytes(StandardCharsets.UTF_16LE)))
                .hasMessageContaining("not UTF-8");
    }

    @Test
    void theLastOfDuplicateKeysIsTheOnlyOne() {
        String padding = "\"" + "x".repeat(40_000) + "\"";
        byte[] text = ("{\"a\":{\"b\":1,\"b\":" + padding
                        + "},\"Aa\":1,\"BB\":[{\"é\":1,\"\\u00e9\":2,\"é\":3}],\"\\u0061\":4}")
                .getBytes(StandardCharsets.UTF_8);
        byte[] before = text.clone();

        for (JsonValue root :
                List.of(JsonValue.of(text), JsonValue.of(text.length, () -> new ByteArrayInputStream(text)))) {
            assertThat(root.text(100)).isEqualTo("{\"Aa\":1,\"BB\":[{\"é\":3}],\"\\u0061\":4}");
            assertThat(root.children()).extracting(JsonValue::key).containsExactly("Aa", "BB", "a");
            assertThat(root.get("a").text()).isEqualTo("4");
            assertThat(root.end()).isEqualTo(text.length);
        }
        assertThat(text).isEqualTo(before);
    }

    @Test
    void theDeepestTextIsReadToItsMiddle() {
        JsonValue root = JsonValue.of("[".repeat(1_000) + "\"" + "x".repeat(9_000) + "\"" + "]".repeat(1_000));

        assertThat(root.atLine(1_000).text(3)).isEqualTo("xxx…");
        assertThat(root.atOffset(5_000).depth()).isEqualTo(1_000);
    }

    @Test
    void digitsStayAndWhatATerminalWouldObeyIsEscaped() throws IOException {
        JsonValue root = JsonValue.of(
                "\uFEFF [1.00000000000000000007, 1E400, \"\\u00e9\\/\\ud83d\\ude00\\ud83d\u009b\\u001b\"]");

        assertThat(written(root, false)).isEqualTo("[1.00000000000000000007,1E400,\"é/😀\\uD83D\\u009B\\u001B\"]");
    }

    @Test
    void textIsFoundInAnyCaseAndThroughEscapes() {
        JsonValue root = JsonValue.of("{\"name\":\"Luc\\u00eda\",\"x\":\"LUCÍA\\n\"}");
        TextSearch search = new TextSearch("lucía");

        assertThat(search.first(root, 0, root.end())).contains(new TextSearch.Match(9, 19));
        assertThat(search.last(root, root.end())).contains(new TextSearch.Match(26, 32));
        assertThat(new TextSearch("\"name\": \"l").isIn(root)).isTrue();
        assertThat(new TextSearch("\\u00e").isIn(root)).isTrue();
        assertThat(new TextSearch("n\"}").isIn(root)).isFalse();
    }

    private static void check(JsonValue root, JsonValue value, @Nullable Object plain, List<String> lines) {
        assertThat(requireNonNull(root.find(value.path())).start()).isEqualTo(value.start());
        assertThat(root.atOffset(value.keyStart()).path()).isEqualTo(value.path());
        assertThat(root.atLine(value.line()).start()).isEqualTo(value.start());
        assertThat(root.atLine(value.line() + value.lines() - 1).start()).isEqualTo(value.start());
        if (!value.isContainer()) {
            assertThat(value.toPlain()).isEqualTo(plain);
            assertThat(lines.get(value.line())).contains(Json.write(plain));
            return;
        }
        List<?> children =
                plain instanceof Map<?, ?> map ? new ArrayList<>(map.values()) : (List<?>) requireNonNull(plain);
        assertThat(value.size()).isEqualTo(children.size());
        for (JsonValue child : value.children()) {
            check(root, child, children.get(child.position()), lines);
        }
    }

    private static @Nullable Object generate(Random random, int depth) {
        int size = depth == 1 && random.nextInt(8) == 0 ? 500 : random.nextInt(7);
        int kind = depth == 0 ? 2 + random.nextInt(4) : random.nextInt(2);
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int i = 0; kind < 2 && i < size; i++) {
            members.put("k\"é" + i, generate(random, random.nextInt(3) == 0 ? 0 : depth - 1));
        }
        return switch (kind) {
            case 0 -> members;
            case 1 -> new ArrayList<>(members.values());
            case 2 -> "]\\\",😀".repeat(random.nextInt(60) == 0 ? 360 + random.nextInt(30) : size);
            case 3 -> random.nextInt();
            case 4 -> random.nextBoolean();
            default -> null;
        };
    }

    private static boolean accepts(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (JsonException e) {
            return false;
        }
    }

    private static String written(JsonValue value, boolean indent) throws IOException {
        var out = new ByteArrayOutputStream();
        value.writeTo(out, indent);
        return out.toString(UTF_8);
    }
}
