package dev.sextant.core.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.generation.Dice;
import dev.sextant.core.generation.OperationGenerator;
import dev.sextant.core.generation.Texts;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.print.FormatterCases;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.peers.Oracle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class LanguageAgainstGraphqlJsTest {
    @Test
    void theFirstSyntaxErrorIsWhereGraphqlJsStops() throws IOException {
        List<String> texts = IntStream.range(0, 4000)
                .mapToObj(Dice::seeded)
                .map(random -> Texts.withSlip(Texts.valid(random), random))
                .toList();

        List<List<String>> theirs = Oracle.ask("syntax", "", texts);

        assertThat(theirs.stream().filter(List::isEmpty).count()).isBetween(100L, 1000L);
        Oracle.assertAgreement(
                texts,
                theirs,
                text -> Parser.parse(text).diagnostics().stream()
                        .limit(1)
                        .map(Answers::finding)
                        .toList());
    }

    @Test
    void theLayoutIsThatOfPrettier() throws IOException {
        // Prettier drops trailing spaces from descriptions, which we keep.
        String githubSdl = Fixtures.githubSdl().replaceAll("(?m) +$", "");
        List<String> texts = new ArrayList<>(
                List.of(Fixtures.ZOO_SDL, githubSdl, "# one\n{ jar(\n# two\n n: 1) # three\n\n # four\n}\n# five"));
        for (String name : FormatterCases.names()) {
            texts.add(FormatterCases.input(name));
        }
        Schema github = Fixtures.github();
        for (int seed = 0; seed < 400; seed++) {
            texts.add(OperationGenerator.generate(seed % 2 == 0 ? Fixtures.ZOO : github, Dice.seeded(seed))
                    .text());
        }

        List<List<String>> theirs = Oracle.ask("format", "", texts);

        for (int i = 0; i < texts.size(); i++) {
            String ours = Formatter.format(Source.of(texts.get(i))).orThrow();
            String prettier = theirs.get(i).get(0);
            int same = Arrays.mismatch(ours.toCharArray(), prettier.toCharArray());
            assertThat(same)
                    .withFailMessage(() -> "Ours:\n" + around(ours, same) + "\nPrettier's:\n" + around(prettier, same))
                    .isNegative();
        }
    }

    private static String around(String text, int offset) {
        return text.substring(Math.max(0, offset - 200), Math.min(text.length(), offset + 200));
    }
}
