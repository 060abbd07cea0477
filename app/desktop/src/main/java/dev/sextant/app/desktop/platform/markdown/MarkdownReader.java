package dev.sextant.app.desktop.platform.markdown;

import dev.sextant.app.desktop.platform.markdown.Markdown.Block;
import dev.sextant.app.desktop.platform.markdown.Markdown.BlockKind;
import dev.sextant.app.desktop.platform.markdown.Markdown.Span;
import dev.sextant.app.desktop.platform.markdown.Markdown.Style;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Flattens CommonMark's tree. Of an image only its alternative text is kept. */
final class MarkdownReader {
    /** Every span becomes a node on the screen, so a description cannot be allowed any size. */
    private static final int LONGEST = 20_000;

    private static final int DEEPEST = 32;

    private final List<Block> blocks = new ArrayList<>();
    private String marker = "";
    private int lists;
    private int nesting;

    private MarkdownReader() {}

    static List<Block> read(String text) {
        MarkdownReader reader = new MarkdownReader();
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        reader.readChildren(Parser.builder().build().parse(shown), BlockKind.PARAGRAPH);
        return List.copyOf(reader.blocks);
    }

    private void readChildren(Node parent, BlockKind kind) {
        nesting++;
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (nesting > DEEPEST) {
                addLiteral(kind, "…");
            } else {
                readBlock(node, kind);
            }
        }
        nesting--;
    }

    private void readBlock(Node node, BlockKind kind) {
        if (node instanceof Paragraph || node instanceof Heading) {
            List<Span> spans = new ArrayList<>();
            readSpans(node, new Span("", Set.of(), null), spans, 0);
            add(node instanceof Heading ? BlockKind.HEADING : kind, spans);
        } else if (node instanceof FencedCodeBlock code) {
            addLiteral(BlockKind.CODE, code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            addLiteral(BlockKind.CODE, code.getLiteral());
        } else if (node instanceof HtmlBlock html) {
            addLiteral(kind, html.getLiteral());
        } else if (node instanceof ThematicBreak) {
            add(BlockKind.RULE, List.of());
        } else if (node instanceof ListBlock) {
            readList(node, kind);
        } else {
            readChildren(node, node instanceof BlockQuote ? BlockKind.QUOTE : kind);
        }
    }

    private void readList(Node list, BlockKind kind) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        lists++;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            marker = list instanceof OrderedList ? number++ + "." : "•";
            readChildren(item, kind);
        }
        marker = "";
        lists--;
    }

    private static void readSpans(Node parent, Span around, List<Span> spans, int depth) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            Set<Style> styles = EnumSet.noneOf(Style.class);
            styles.addAll(around.styles());
            styleOf(node).ifPresent(styles::add);
            URI link = node instanceof Link to ? webAddress(to.getDestination()) : around.link();
            Span span = new Span(depth > DEEPEST ? "…" : textOf(node), Set.copyOf(styles), link);
            if (span.text().isEmpty()) {
                readSpans(node, span, spans, depth + 1);
            } else {
                spans.add(span);
            }
        }
    }

    private static Optional<Style> styleOf(Node node) {
        if (node instanceof StrongEmphasis || node instanceof Emphasis) {
            return Optional.of(node instanceof Emphasis ? Style.EMPHASIS : Style.STRONG);
        }
        return node instanceof Code ? Optional.of(Style.CODE) : Optional.empty();
    }

    private static String textOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof HtmlInline html) {
            return html.getLiteral();
        }
        if (node instanceof HardLineBreak) {
            return "\n";
        }
        return node instanceof SoftLineBreak ? " " : "";
    }

    private static @Nullable URI webAddress(String destination) {
        try {
            URI address = new URI(destination);
            boolean web = "http".equalsIgnoreCase(address.getScheme()) || "https".equalsIgnoreCase(address.getScheme());
            return web && address.getRawAuthority() != null ? address : null;
        } catch (URISyntaxException notAnAddress) {
            return null;
        }
    }

    private void addLiteral(BlockKind kind, String text) {
        add(kind, List.of(new Span(text.stripTrailing(), Set.of(), null)));
    }

    private void add(BlockKind kind, List<Span> spans) {
        blocks.add(new Block(kind, lists, marker, List.copyOf(spans)));
        marker = "";
    }
}
