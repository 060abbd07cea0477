package dev.sextant.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Marked;
import dev.sextant.core.ast.Node;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.generation.Dice;
import dev.sextant.core.generation.Texts;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import dev.sextant.core.validation.Validator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParserPropertiesTest {
    @Test
    void everyPrefixOfAValidDocumentParsesAndValidates() {
        for (int seed = 0; seed < 25; seed++) {
            String text = Texts.valid(Dice.seeded(seed));
            for (int length = 0; length <= text.length(); length += 1 + text.length() / 500) {
                assertSound(text.substring(0, length));
            }
        }
    }

    @Test
    void anyTextParsesAndValidates() {
        List<String> pieces = List.of(
                "{",
                "}",
                "(",
                ")",
                "[",
                "]",
                ":",
                "!",
                "$",
                "@",
                "=",
                "|",
                "&",
                "...",
                ".",
                "\"",
                "\"\"\"",
                "\\",
                "\\u",
                "\\u{",
                "#",
                "-",
                "0",
                "1e",
                "'",
                "“",
                "//",
                "\n",
                "\r",
                " ",
                "  ",
                "\uD83D",
                "\uDE00",
                "\0",
                "a",
                "on",
                "query ",
                "fragment ",
                "type ",
                "extend ",
                "schema ",
                "enum ",
                "directive ",
                "union ",
                "implements ",
                "pond",
                "echo");
        for (int seed = 0; seed < 20_000; seed++) {
            Random random = Dice.seeded(seed);
            assertSound(Stream.generate(() -> Dice.pick(random, pieces))
                    .limit(random.nextInt(30))
                    .collect(Collectors.joining()));
        }
    }

    @Test
    void oneSlipGivesAtMostOneSyntaxError() {

        for (int seed = 0; seed < 5000; seed++) {
            Random random = Dice.seeded(seed);
            String text = Texts.withSlip(Texts.valid(random), random);
            List<Diagnostic> errors = assertSound(text).diagnostics();
            assertThat(errors).as(() -> Marked.show(text, errors)).hasSizeLessThan(2);
        }
    }

    /** Nothing throws, each node lies in its parent and after its elder sibling, and each error lies in the text. */
    static Parsed assertSound(String text) {
        Parsed parsed = Parser.parse(text);
        Map<Node, Integer> reached = new IdentityHashMap<>();
        Walker.walk(Fixtures.ZOO, parsed.document(), cursor -> {
            Node node = cursor.node();
            Node parent = cursor.parent() == null ? node : cursor.parent().node();
            if (node.start() < reached.getOrDefault(parent, parent.start())
                    || node.start() > node.end()
                    || node.end() > Math.min(parent.end(), text.length())) {
                throw new AssertionError(node + " is out of place in " + parent + " of " + text);
            }
            reached.put(parent, node == parent ? 0 : node.end());
            return Visitor.Step.CONTINUE;
        });
        Validator.validate(Fixtures.ZOO, parsed, List.of()).forEach(Diagnostic::describe);
        assertThat(parsed.document().origin().isDamaged())
                .as(text)
                .isEqualTo(!parsed.diagnostics().isEmpty());
        return parsed;
    }
}
