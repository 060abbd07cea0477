package dev.sextant.core.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Values;
import dev.sextant.core.generation.Dice;
import dev.sextant.core.generation.Texts;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PrintPropertiesTest {
    @Test
    void printingThenParsingGivesAnEqualTree() {
        for (int seed = 0; seed < 500; seed++) {
            Document document = Parser.parseStrict(Texts.valid(Dice.seeded(seed)));

            assertThat(Parser.parseStrict(Printer.print(document, seed % 5))).isEqualTo(document);
            assertThat(Parser.parseStrict(Printer.compact(document))).isEqualTo(document);
        }
    }

    @Test
    void anyStringSurvivesPrintingAndFormatting() {
        List<String> pieces = List.of(
                "a",
                " ",
                "  ",
                "\t",
                "\n",
                "\n\n",
                "\r",
                "\"",
                "\"\"\"",
                "\\",
                "\\\"\"\"",
                "#",
                "\0",
                "\u0085",
                "\u00A0",
                "\u2028",
                "\uFEFF",
                "🙂");
        for (int seed = 0; seed < 5000; seed++) {
            Random random = Dice.seeded(seed);
            String value = Stream.generate(() -> Dice.pick(random, pieces))
                    .limit(random.nextInt(7))
                    .collect(Collectors.joining());
            String text = "{ a(b: " + Printer.print(new StringValue(value, seed % 4 > 0, Origin.NONE)) + ") }";

            for (String written : List.of(text, format(text, 2))) {
                Field field = (Field) Parser.parseStrict(written)
                        .operations()
                        .get(0)
                        .selectionSet()
                        .selections()
                        .get(0);
                assertThat(Values.toPlain(field.argument("b").value()))
                        .as(written)
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void formattingKeepsTheTreeAndEveryCommentAndIsIdempotent() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = Dice.seeded(seed);
            String text = withRandomTrivia(Texts.valid(random), random);
            int indent = seed % 4 == 0 ? 4 : 2;

            String formatted = format(text, indent);

            assertThat(Parser.parseStrict(formatted)).as(text).isEqualTo(Parser.parseStrict(text));
            assertThat(comments(formatted)).as(text).isEqualTo(comments(text));
            assertThat(format(formatted, indent).lines())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(formatted.lines().toList());
        }
    }

    private static String withRandomTrivia(String text, Random random) {
        String ignore = random.nextInt(3) == 0 ? " # prettier-ignore\n" : " ";
        int calm = 1 + random.nextInt(12);
        StringBuilder out = new StringBuilder();
        for (Location token : Texts.tokens(text + " end")) {
            while (random.nextInt(calm + 1) == 0) {
                out.append(Dice.pick(
                        random,
                        List.of(
                                "\n",
                                "\r\n\r\n",
                                ",",
                                " # c" + out.length() + "\n",
                                "\n#\"{" + out.length() + "\r",
                                ignore)));
            }
            out.append(' ').append(token.start() > text.length() ? "" : token.text());
        }
        return out.toString();
    }

    private static String format(String text, int indent) {
        return Formatter.format(Source.of(text), indent).orThrow();
    }

    private static List<String> comments(String text) {
        return Parser.parse(text).comments().stream().map(Location::text).toList();
    }
}
