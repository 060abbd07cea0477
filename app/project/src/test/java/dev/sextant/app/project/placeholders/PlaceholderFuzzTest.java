package dev.sextant.app.project.placeholders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.peers.FuzzTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Placeholders can be escaped, a value stays data, and variables that name each other are filled or refused in words. */
class PlaceholderFuzzTest extends FuzzTarget {
    @Override
    protected void check(byte[] input) {
        String text = new String(input, UTF_8);
        StringBuilder escaped = new StringBuilder();
        int done = 0;
        for (Placeholder placeholder : Placeholder.in(text)) {
            assertThat(placeholder.span().in(text))
                    .startsWith("{{")
                    .endsWith("}}")
                    .contains(placeholder.name());
            assertThat(Placeholder.isName(placeholder.name())).isTrue();
            assertThat(Placeholder.in(placeholder.span().in(text)))
                    .singleElement()
                    .extracting(Placeholder::fullName)
                    .isEqualTo(placeholder.fullName());
            if (placeholder.kind() != Placeholder.Namespace.ESCAPED) {
                escaped.append(text, done, placeholder.span().start()).append("{{!");
                done = placeholder.span().start() + 2;
            }
        }
        escaped.append(text, done, text.length());
        if (!text.contains("{{!")) {
            assertThat(new PlaceholderFiller(Map.of(), placeholder -> Optional.empty()).value(escaped.toString()))
                    .isEqualTo(text);
        }
        var outside = new PlaceholderFiller(Map.of(), placeholder -> Optional.of(text));
        assertThat(outside.value(List.of("{{secret.s}}", "<{{env.E}}>"))).isEqualTo(List.of(text, "<" + text + ">"));
        fillEachLine(text);
    }

    /** The lines are the variables a, b, c and so on. */
    private static void fillEachLine(String text) {
        Map<String, Object> variables = new HashMap<>();
        text.lines()
                .limit(8)
                .forEach(line -> variables.put(Character.toString('a' + variables.size()), jsonOrText(line)));
        var filler = new PlaceholderFiller(
                variables,
                placeholder -> placeholder.kind() == Placeholder.Namespace.VARIABLE
                        ? Optional.empty()
                        : Optional.of("outside"));
        try {
            Map<String, Object> filled = filler.object(variables);
            assertThat(Json.parseObject(Json.write(filled)).keySet()).isEqualTo(variables.keySet());
            if (!filled.isEmpty()) {
                assertThat(filler.value("{{a}}")).isEqualTo(filled.get("a"));
            }
        } catch (ClientException refused) {
            assertThat(refused.getMessage()).containsAnyOf("has no variable", "needs its own value", "the limit of");
        }
    }

    private static Object jsonOrText(String line) {
        try {
            return Json.parse(line);
        } catch (JsonException notJson) {
            return line;
        }
    }
}
