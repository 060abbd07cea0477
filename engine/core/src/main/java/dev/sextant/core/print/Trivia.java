package dev.sextant.core.print;

import dev.sextant.core.ast.Node;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.source.Location;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The comments and blank lines of a source. Comments are handed out once each, in order, so none is lost or moved past another. */
final class Trivia {
    private final @Nullable String text;
    private final List<Location> comments;

    /** The offsets of the comments that say {@code prettier-ignore}. */
    private final NavigableSet<Integer> ignores = new TreeSet<>();

    private int taken;

    private Trivia(@Nullable String text, List<Location> comments) {
        this.text = text;
        this.comments = comments;
        for (Location comment : comments) {
            if (comment.text().substring(1).strip().equals("prettier-ignore")) {
                ignores.add(comment.start());
            }
        }
    }

    static Trivia none() {
        return new Trivia(null, List.of());
    }

    static Trivia of(Parsed parsed) {
        return new Trivia(parsed.source().text(), parsed.comments());
    }

    boolean hasSource() {
        return text != null;
    }

    /** The node as it was typed, or null without a source. */
    @Nullable
    String asWritten(Node node) {
        return text == null ? null : text.substring(node.start(), node.end());
    }

    boolean startsWith(Node node, String prefix) {
        return text != null && text.startsWith(prefix, node.start());
    }

    boolean hasCommentBefore(int offset) {
        return taken < comments.size() && comments.get(taken).start() < offset;
    }

    /** Whether the next comment lies in the node, or follows it on its line and before the limit. */
    boolean hasCommentOn(Node node, int limit) {
        if (text == null || !hasCommentBefore(limit)) {
            return false;
        }
        int start = comments.get(taken).start();
        return start < node.end() || lineBreaksBefore(start) == 0;
    }

    Location takeComment() {
        return comments.get(taken++);
    }

    /** Whether {@code # prettier-ignore} is among the comments before a node that have not been taken. */
    boolean hasIgnoreBefore(Node node) {
        if (ignores.isEmpty() || !hasCommentBefore(node.start())) {
            return false;
        }
        Integer ignore = ignores.ceiling(comments.get(taken).start());
        return ignore != null && ignore < node.start();
    }

    /**
     * Whether {@code # prettier-ignore} follows a node on its line, before the limit. For the last node of a list, a
     * later line counts too, as in Prettier.
     */
    boolean hasIgnoreAfter(Node node, int limit, boolean last) {
        Integer ignore = ignores.isEmpty() ? null : ignores.ceiling(node.end());
        return ignore != null && ignore < limit && (last || lineBreaksBefore(ignore) == 0);
    }

    /** The node as it was typed, but with line feeds. The comments inside it count as taken. */
    String takeVerbatim(Node node) {
        while (hasCommentBefore(node.end())) {
            taken++;
        }
        return Objects.requireNonNull(asWritten(node)).replace("\r\n", "\n").replace('\r', '\n');
    }

    boolean hasBlankLineAfter(Location comment) {
        int next = comment.end();
        while (text != null && next < text.length() && " \t\r\n".indexOf(text.charAt(next)) >= 0) {
            next++;
        }
        return hasBlankLineBefore(next);
    }

    boolean hasBlankLineBefore(int offset) {
        return lineBreaksBefore(offset) > 1;
    }

    /** The offset of the first token after a node, such as the bracket that closes its list. */
    int tokenAfter(Node node) {
        if (text == null) {
            return 0;
        }
        Lexer lexer = new Lexer(text, node.end());
        TokenKind kind = lexer.next();
        while (kind == TokenKind.COMMENT) {
            kind = lexer.next();
        }
        return lexer.start();
    }

    private int lineBreaksBefore(int offset) {
        int breaks = 0;
        for (int i = offset - 1; text != null && i >= 0 && " \t,\r\n\uFEFF".indexOf(text.charAt(i)) >= 0; i--) {
            char c = text.charAt(i);
            breaks += c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
        }
        return breaks;
    }
}
