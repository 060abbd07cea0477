package dev.sextant.app.desktop.platform.markdown;

import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A description, read into a flat list of blocks. It is immutable, so it can be made off the UI thread. */
public record Markdown(List<Block> blocks) {
    public static final Markdown EMPTY = new Markdown(List.of());

    /** How a block looks. */
    public enum BlockKind {
        PARAGRAPH,
        HEADING,
        CODE,
        QUOTE,
        RULE
    }

    /** How a run of text looks. */
    public enum Style {
        STRONG,
        EMPHASIS,
        CODE
    }

    /**
     * A paragraph or the like.
     *
     * @param depth how many lists it is in
     * @param marker the bullet or number if it begins an item of a list; else empty
     */
    public record Block(BlockKind kind, int depth, String marker, List<Span> spans) {
        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    /** A run of text, with the web address that it leads to, if any. */
    public record Span(
            String text, Set<Style> styles, @Nullable URI link) {}

    public static Markdown parse(@Nullable String text) {
        return text == null || text.isBlank() ? EMPTY : new Markdown(MarkdownReader.read(text));
    }

    /** Only the first block, for a list. */
    public Markdown summary() {
        return new Markdown(blocks.stream().limit(1).toList());
    }

    /** The text without its looks, a line for each block. */
    public String plain() {
        return blocks.stream().map(Block::text).collect(Collectors.joining("\n"));
    }
}
