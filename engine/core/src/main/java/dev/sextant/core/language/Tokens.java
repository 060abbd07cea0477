package dev.sextant.core.language;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;

/** The parser's view of the text: the current token, with comments set aside and malformed tokens reported. */
final class Tokens {
    private static final int LONGEST_QUOTE = 40;

    private final Source source;
    private final String text;
    private final Lexer lexer;
    private final NamePool names;
    private final SyntaxErrors errors;
    private final List<Location> comments = new ArrayList<>();
    private TokenKind kind = TokenKind.END;
    private int previousEnd;
    private int openBraces;
    private int otherOpenBrackets;

    Tokens(Source source) {
        this.source = source;
        this.text = source.text();
        this.lexer = new Lexer(text);
        this.names = new NamePool(text);
        this.errors = new SyntaxErrors(source);
        skip();
    }

    Source source() {
        return source;
    }

    SyntaxErrors errors() {
        return errors;
    }

    /** The syntax errors, once the text has been read. */
    List<Diagnostic> diagnostics() {
        return errors.diagnostics(openBraces == 0 && otherOpenBrackets == 0);
    }

    List<Location> comments() {
        return comments;
    }

    /** How many more opening than closing braces there were so far. */
    int openBraces() {
        return openBraces;
    }

    TokenKind kind() {
        return kind;
    }

    int start() {
        return lexer.start();
    }

    int previousEnd() {
        return previousEnd;
    }

    String text() {
        return text.substring(lexer.start(), lexer.end());
    }

    boolean at(TokenKind expected) {
        return kind == expected;
    }

    boolean at(String keyword) {
        return kind == TokenKind.NAME
                && lexer.end() - lexer.start() == keyword.length()
                && text.startsWith(keyword, lexer.start());
    }

    boolean atString() {
        return kind == TokenKind.STRING || kind == TokenKind.BLOCK_STRING;
    }

    /** Whether the current token is in the first column, where definitions start. */
    boolean atMargin() {
        return start() == 0 || text.charAt(start() - 1) == '\n' || text.charAt(start() - 1) == '\r';
    }

    /** Whether the current token is a name that a colon touches, which makes it the start of the next entry. */
    boolean atLabel() {
        return kind == TokenKind.NAME && text.startsWith(":", lexer.end());
    }

    /** Looks at the tokens after the current one. */
    Lookahead ahead() {
        return new Lookahead(text, lexer.end());
    }

    /** Takes the current token as part of the tree. */
    void advance() {
        errors.tokenAccepted();
        skip();
    }

    /** Drops the current token. */
    void skip() {
        // Reported on the way out, so that the damage falls on the node that holds the token.
        reportFlaw();
        previousEnd = lexer.end();
        kind = lexer.next();
        while (kind == TokenKind.COMMENT || kind == TokenKind.INVALID) {
            reportFlaw();
            if (kind == TokenKind.COMMENT) {
                comments.add(new Location(source, lexer.start(), lexer.end()));
            }
            kind = lexer.next();
        }
        switch (kind) {
            case BRACE_OPEN -> openBraces++;
            case BRACE_CLOSE -> openBraces--;
            case PAREN_OPEN, BRACKET_OPEN -> otherOpenBrackets++;
            case PAREN_CLOSE, BRACKET_CLOSE -> otherOpenBrackets--;
            default -> {}
        }
    }

    boolean accept(TokenKind expected) {
        boolean found = at(expected);
        if (found) {
            advance();
        }
        return found;
    }

    boolean accept(String keyword) {
        boolean found = at(keyword);
        if (found) {
            advance();
        }
        return found;
    }

    boolean expect(TokenKind expected) {
        boolean found = accept(expected);
        if (!found) {
            expected(expected.description());
        }
        return found;
    }

    /** Takes a name, or reports its absence and returns a missing one. */
    Name name(String what) {
        if (kind != TokenKind.NAME) {
            expected(what);
            return new Name("", gap());
        }
        Name name = new Name(
                names.name(lexer.start(), lexer.end(), lexer.nameHash()),
                Origin.of(source, lexer.start(), lexer.end(), false));
        advance();
        return name;
    }

    /** Takes the current token, a string. */
    StringValue string() {
        boolean block = kind == TokenKind.BLOCK_STRING;
        int quote = block ? 3 : 1;
        boolean damaged = lexer.flaw() != null;
        int start = lexer.start();
        int end = lexer.end();
        boolean closed = !damaged || (end - start >= 2 * quote && Characters.isQuote(text.charAt(end - 1)));
        String raw = text.substring(start + quote, closed ? end - quote : end);
        advance();
        String value = block ? StringLiterals.blockValue(raw) : StringLiterals.value(raw);
        return new StringValue(value, block, Origin.of(source, start, end, damaged));
    }

    /** The origin of a node from an offset to the last token taken; the count is that of errors when it began. */
    Origin origin(int start, int errorCount) {
        return Origin.of(source, Math.min(start, previousEnd), previousEnd, errors.count() != errorCount);
    }

    /** The origin of something missing: the empty stretch after the last token taken. */
    Origin gap() {
        return Origin.of(source, previousEnd, previousEnd, true);
    }

    /** Reports that the current token is not what the grammar asks for. */
    void expected(String what) {
        expected(what, kind, lexer);
    }

    /** Reports that the token after the current one is not what the grammar asks for. */
    void expectedNext(String what) {
        Lookahead ahead = ahead();
        expected(what, ahead.next(), ahead.lexer());
    }

    void error(String message) {
        errors.report(new Flaw(message, lexer.start(), lexer.end()));
    }

    private void expected(String what, TokenKind found, Lexer at) {
        Flaw flaw = at.flaw();
        if (!errors.isListening()) {
            errors.passOver();
        } else if (flaw != null) {
            errors.report(flaw);
        } else {
            boolean word = found == TokenKind.NAME || found == TokenKind.INT || found == TokenKind.FLOAT;
            boolean quotable = word && at.end() - at.start() <= LONGEST_QUOTE;
            String token = quotable ? "\"" + text.substring(at.start(), at.end()) + "\"" : found.description();
            errors.report(new Flaw("Expected " + what + ", found " + token + ".", at.start(), at.end()));
        }
    }

    private void reportFlaw() {
        Flaw flaw = lexer.flaw();
        if (flaw != null) {
            errors.report(flaw);
        }
    }
}
