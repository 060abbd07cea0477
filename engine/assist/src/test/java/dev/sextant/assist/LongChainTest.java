package dev.sextant.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.assist.completion.Completion;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.navigation.Symbols;
import dev.sextant.core.language.Parser;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The editor's aids in a chain of 5,000 fragments, where following the chain from each fragment would take minutes. */
class LongChainTest {
    private static final String CHAIN = IntStream.range(0, 5_000)
            .mapToObj(n -> "fragment F" + n + " on Port { ...F" + (n + 1) + " }\n")
            .collect(Collectors.joining("", "query ($n: Int!) { port(code: 1) { ...F0 } }\n", ""));

    @Test
    void aVariableAtTheEndIsTiedToItsDefinitionAndToNoOther() {
        String text = CHAIN + "fragment F5000 on Port { ships(first: $n) { name } } query Other($n: Int) { clock }";
        Symbols symbols = new Symbols(Fixtures.SCHEMA, Parser.parse(text));

        assertThat(symbols.usages(symbols.at(text.indexOf("$n) {") + 1).orElseThrow()))
                .map(span -> text.substring(span.end(), span.end() + 6))
                .containsExactly(": Int!", ") { na");
    }

    @Test
    void noFragmentOfTheChainIsOfferedAtItsEnd() {
        String text = CHAIN + "fragment Free on Port { name } fragment F5000 on Port { ...F }";

        assertThat(Completion.inDocument(Fixtures.SCHEMA, text, text.length() - 2))
                .map(Proposal::label)
                .filteredOn(label -> label.startsWith("F"))
                .containsExactly("Free");
    }
}
