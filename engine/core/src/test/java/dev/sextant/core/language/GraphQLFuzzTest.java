package dev.sextant.core.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.print.Formatter;
import dev.sextant.core.print.Printer;
import dev.sextant.core.source.Source;
import dev.sextant.peers.FuzzTarget;
import java.util.List;

/** Any text gives a sound tree. One without errors survives printing and formatting, comments and all. */
class GraphQLFuzzTest extends FuzzTarget {
    @Override
    protected void check(byte[] input) {
        String text = new String(input, UTF_8);
        Parsed parsed = ParserPropertiesTest.assertSound(text);
        Schemas.fromSdl(text);
        if (!parsed.diagnostics().isEmpty()) {
            return;
        }
        assertSameTree(Printer.print(parsed.document()), parsed);
        assertSameTree(Printer.compact(parsed.document()), parsed);
        String formatted = Formatter.format(Source.of(text)).orThrow();
        assertThat(comments(assertSameTree(formatted, parsed))).isEqualTo(comments(parsed));
        assertThat(Formatter.format(Source.of(formatted)).orThrow()).isEqualTo(formatted);
    }

    private static Parsed assertSameTree(String printed, Parsed original) {
        Parsed again = Parser.parse(printed);
        assertThat(again.diagnostics()).as("%s", printed).isEmpty();
        assertThat(again.document()).as("%s", printed).isEqualTo(original.document());
        return again;
    }

    private static List<String> comments(Parsed parsed) {
        return parsed.comments().stream()
                .map(place -> parsed.source()
                        .text()
                        .substring(place.start(), place.end())
                        .stripTrailing())
                .toList();
    }
}
