package dev.sextant.core.print;

import dev.sextant.core.ast.Node;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.source.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a source has between its tokens. Comments are handed out once each, in order, so none is lost or moved past another. */
final class Trivia {
    private final @Nullable String text;
    private final List<Location> comments;
    private int taken;

    private Trivia(@Nullable String text, List<Location> comments) {
        this.text = text;
        this.comments = comments;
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
