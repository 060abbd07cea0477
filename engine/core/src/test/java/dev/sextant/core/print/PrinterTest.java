package dev.sextant.core.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.ast.Document;
import dev.sextant.core.language.Parser;
import org.junit.jupiter.api.Test;

class PrinterTest {
    @Test
    void theIndentMayBeAnyText() {
        Document document = Parser.parseStrict("{ a { b } }");

        assertThat(Printer.print(document, "\t")).isEqualTo("{\n\ta {\n\t\tb\n\t}\n}");
        assertThat(Printer.print(document, "| ")).isEqualTo("{\n| a {\n| | b\n| }\n}");
        assertThat(Printer.print(document, "")).isEqualTo("{\na {\nb\n}\n}");
    }

    @Test
    void aBlockStringKeepsItsValueUnderTabs() {
        Document document = Parser.parseStrict("type A { \"\"\"\nOne\n\n  two\n\"\"\" b: ID }");

        String text = Printer.print(document, "\t");

        assertThat(text).isEqualTo("type A {\n\t\"\"\"\n\tOne\n\n\t  two\n\t\"\"\"\n\tb: ID\n}");
        assertThat(Parser.parseStrict(text)).isEqualTo(document);
    }

    @Test
    void aTabCountsAsTwoColumns() {
        String fits = "a(b: " + "1".repeat(72) + ")";

        assertThat(Printer.print(Parser.parseStrict("{" + fits + "}"), "\t")).hasLineCount(3);
        assertThat(Printer.print(Parser.parseStrict("{a" + fits + "}"), "\t")).hasLineCount(5);
    }
}
