package dev.sextant.app.desktop.platform.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @Test
    void blocksKeepTheirKindDepthAndNumber() {
        assertThat(Markdown.parse("# Tides\nHigh\nand low.\n\n3. one\n   - deep\n4. two\n\n> said\n\n```\na\n b\n```")
                        .blocks())
                .extracting(block -> block.kind() + " " + block.depth() + " " + block.marker() + " " + block.text())
                .containsExactly(
                        "HEADING 0  Tides",
                        "PARAGRAPH 0  High and low.",
                        "PARAGRAPH 1 3. one",
                        "PARAGRAPH 2 • deep",
                        "PARAGRAPH 1 4. two",
                        "QUOTE 0  said",
                        "CODE 0  a\n b");
    }

    @Test
    void stylesNest() {
        assertThat(spans("**a `b`** *c*"))
                .extracting(Markdown.Span::styles)
                .containsExactly(
                        Set.of(Markdown.Style.STRONG),
                        Set.of(Markdown.Style.STRONG, Markdown.Style.CODE),
                        Set.of(),
                        Set.of(Markdown.Style.EMPHASIS));
    }

    @Test
    void htmlStaysTextAndAnImageIsItsWords() {
        assertThat(Markdown.parse("<script>x()</script>\n\na <b>b</b>").plain())
                .isEqualTo("<script>x()</script>\na <b>b</b>");
        assertThat(spans("![a chart](https://example.com/chart.png)"))
                .containsExactly(new Markdown.Span("a chart", Set.of(), null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file:///notes.txt",
                "javascript:void(0)",
                "mailto:a@example.com",
                "/docs",
                "http:nowhere",
                "<https://a b>"
            })
    void onlyWebAddressesAreLinks(String address) {
        assertThat(spans("[here](" + address + ")")).containsExactly(new Markdown.Span("here", Set.of(), null));
        assertThat(spans("[here](HTTPS://example.com/a)").get(0).link()).isEqualTo(URI.create("HTTPS://example.com/a"));
    }

    @Test
    void endlessNestingAndLengthAreCutShort() {
        assertThat(Markdown.parse("> ".repeat(5_000) + "deep").plain()).isEqualTo("…");
        assertThat(Markdown.parse("a".repeat(1_000_000)).plain()).hasSize(20_001);
    }

    private static List<Markdown.Span> spans(String text) {
        return Markdown.parse(text).blocks().get(0).spans();
    }
}
